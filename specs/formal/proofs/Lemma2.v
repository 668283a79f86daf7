(** Lemma 2: rows that are not nested, and the forbidden configuration. *)

From WCG Require Export Holes.

Definition crossing_at G u v a b c d :=
  only G u v a = true /\ only G v u b = true /\ only G u v c = true /\ only G v u d = true /\
  adj G a b = true /\ adj G c d = true /\ adj G a d = false /\ adj G c b = false.

Definition crossing G u v := exists a b c d, crossing_at G u v a b c d.

Lemma has_crossing_iff G u v : has_crossing G u v = true <-> crossing G u v.
Proof.
  unfold has_crossing. rewrite existsb_exists. split.
  - intros (a & ?%in_only & (c & ?%in_only & [x y]%andb_prop)%existsb_exists).
    apply existsb_exists in x as (b & ?%in_only & ?). apply existsb_exists in y as (d & ?%in_only & ?).
    exists a, b, c, d. unfold crossing_at. lia.
  - intros (a & b & c & d & A%in_only & B%in_only & C%in_only & D%in_only & ?).
    exists a. split; [easy |]. apply existsb_exists. exists c. split; [easy |].
    apply andb_true_intro. split; apply existsb_exists; [exists b | exists d]; split; auto; lia.
Qed.

Lemma nested_iff G u v : rows_nested G u v <-> ~ crossing G u v.
Proof.
  split.
  - intros nested (a & b & c & d & A & B & C & D & ?).
    destruct (nested a c A C) as [h | h]; [specialize (h b) | specialize (h d)];
    intuition congruence.
  - intros none a c A C.
    destruct (last_below (fun b => only G v u b && adj G a b && negb (adj G c b)) (order G))
      as [h | (b & _ & ? & _)].
    + left. intros b ? e. specialize (h b). pose proof (adj_true _ _ _ e). lia.
    + right. intros d ? ?. apply not_false_is_true. intros ?. apply none.
      exists a, b, c, d. unfold crossing_at. lia.
Qed.

Theorem lemma_2_without G u v a b c d :
  hole_free G -> non_edge G u v -> crossing_at G u v a b c d ->
  adj G a c = true /\ adj G b d = true.
Proof.
  unfold crossing_at. intros free ? ?.
  destruct (adj G a c) eqn:?, (adj G b d) eqn:?; [easy | exfalso; spell ..].
  - by_hole free [a; b; v; d; c] ltac:(fun _ => known).
  - by_hole free [b; a; u; c; d] ltac:(fun _ => known).
  - by_hole free [u; a; b; v; d; c] ltac:(fun _ => known).
Qed.

Theorem lemma_2_with G G' u v a b c d :
  non_edge G u v -> crossing_at G u v a b c d -> adj G a c = true -> adj G b d = true ->
  agree G G' u v -> adj G' u v = true -> ~ hole_free (complement G').
Proof.
  unfold crossing_at. intros ? ? ? ? [n same] edge free.
  assert (co : forall x y e, adj G x y = negb e -> x < order G -> y < order G -> x <> y ->
    x <> u /\ x <> v \/ y <> u /\ y <> v -> adj (complement G') x y = e).
  { clear - n same. intros x y e ? ? ? ? ?.
    rewrite adj_complement, <- same; unfold distinct, same_pair; lia. }
  assert (adj (complement G') u v = false) by (rewrite adj_complement, edge; apply andb_false_r).
  spell.
  assert (a <> d /\ c <> b /\ a <> u /\ b <> v /\ c <> u /\ d <> v) as (? & ? & ? & ? & ? & ?).
  { assert (apart : forall w x y, adj G w x = true -> adj G w y = false -> x <> y) by (clear; congruence).
    repeat split; try (apply not_eq_sym; known); [apply (apart u) | apply (apart u)]; known. }
  by_hole free [u; b; c; v; a; d] ltac:(fun _ =>
    known || (apply co; [cbn [negb]; known | known | known | known || (apply not_eq_sym; known)
                       | (left; split; known) || (right; split; known)])).
Qed.
