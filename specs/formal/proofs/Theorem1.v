(** Theorem 1: insertion. *)

From WCG Require Export Lemma1 Lemma2.

(** On five vertices an antihole with the chord uv shows a gap. *)
Lemma antihole_5 G G' u v c : placed (complement G') u v 5 2 c -> agree G G' u v -> gap G u v.
Proof.
  intros pl same. destruct (antihole_facts pl same) as (yes & no & different & vertex).
  destruct pl as (_ & <- & <- & _). exists (c 3), (c 4), (c 1), (c 1).
  split; [| split; [| split; [exists 0; constructor |]]]; on_antihole yes no different vertex.
Qed.

Lemma insertion G G' u v :
  weakly_chordal G -> non_edge G u v -> agree G G' u v -> adj G' u v = true ->
  (weakly_chordal G' <-> ~ gap G u v /\ ~ crossing G u v).
Proof.
  rewrite !weakly_chordal_iff. intros [free cofree] ne same edge. split.
  - intros [free' cofree']. split.
    + intros (l & p & P & ?)%lemma_1; [| easy]. now apply (close_by_edge G G' u v l p).
    + intros (a & b & c & d & cross). destruct (lemma_2_without G u v a b c d); auto.
      now apply (lemma_2_with G G' u v a b c d).
  - intros [no_gap no_crossing]. assert (uv : u <> v) by now spell. split; intros k c h.
    + destruct (hole_or_placed G G' u v k c) as [old | (d & q & pl)]; auto; [now apply (free k c) |].
      destruct (longer_arc G G' u v k d q) as (p & P); try apply ne; auto.
      apply no_gap, lemma_1; [easy |]. exists (k - d), p. split; [easy |].
      destruct pl as (Q & <- & <- & ? & ?). pose proof (proj1 Q).
      apply (hole_adj Q) in edge; unfold beside in *; lia.
    + pose proof (agree_complement _ _ _ _ same) as cosame.
      destruct (hole_or_placed _ _ u v k c cosame) as [old | (d & q & pl)]; auto;
        [now apply (cofree k c) |].
      destruct (longer_arc _ _ u v k d q pl (agree_refl _ u v)) as (p & P);
        [rewrite adj_complement; lia |].
      assert (short : ~ 4 <= k - d).
      { intros long. apply (close_by_edge _ _ u v _ p P long (agree_sym _ _ _ _ cosame)); auto.
        rewrite adj_complement. destruct ne. lia. }
      assert (k = 5 /\ d = 2 \/ k = 6 /\ d = 3) as [[-> ->] | [-> ->]].
      { destruct pl as ((? & _) & _ & _ & ?). lia. }
      * now apply no_gap, (antihole_5 G G' u v q).
      * destruct (antihole_facts pl same) as (yes & no & different & vertex).
        destruct pl as (_ & <- & <- & _). apply no_crossing. exists (q 4), (q 1), (q 2), (q 5).
        unfold crossing_at. on_antihole yes no different vertex.
Qed.

Lemma admissible_iff G u v : weakly_chordal G -> non_edge G u v ->
  (weakly_chordal (insert G u v) <-> ~ gap G u v /\ ~ crossing G u v).
Proof. intros. apply insertion; auto using agree_insert, inserted. Qed.

Lemma no_gap_iff G u v : ~ gap G u v <->
  forall a b x y, only G u v a = true -> only G v u b = true ->
    same_component G (far G u v) x y -> adj G a x = true -> adj G b y = true -> adj G a b = true.
Proof.
  split.
  - intros none a b x y; intros. apply not_false_is_true. intros ?. apply none. now exists a, b, x, y.
  - intros h (a & b & x & y & ? & ? & ? & ? & ? & ab). now rewrite (h a b x y) in ab.
Qed.

Lemma exact_iff G u v : exact G u v = true <-> ~ gap G u v /\ ~ crossing G u v.
Proof. rewrite <- has_gap_iff, <- has_crossing_iff. unfold exact. lia. Qed.
