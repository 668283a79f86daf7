(** Lemma 3: locality. The set X is one vertex (x = y) or an edge xy. *)

From WCG Require Export Holes.

Definition near G x y z := adj G z x || adj G z y.

Theorem lemma_3 G x y u v l p :
  hole_free G -> chordless_path G u v l p -> x = y \/ adj G x y = true ->
  near G x y u = true -> near G x y v = true ->
  forall i, i < l -> near G x y (p i) = true \/ near G x y (p (i + 1)) = true.
Proof.
  intros free P X nu nv i ?.
  destruct (near G x y (p i)) eqn:here; [auto |].
  destruct (near G x y (p (i + 1))) eqn:next; [auto | exfalso].
  pose proof P as (p0 & pl & _).
  destruct (last_below (fun j => near G x y (p j)) (S i)) as [none | (s & ? & ns & after)].
  { specialize (none 0). rewrite p0 in none. lia. }
  destruct (last_below (fun j => near G x y (p (l - j))) (l - i)) as [none | (r & ? & nt & before)].
  { specialize (none 0). rewrite Nat.sub_0_r, pl in none. lia. }
  assert (s <> i) by congruence. assert (l - r <> i + 1) by congruence.
  set (Y z := z = p s \/ z = p (l - r) \/ z = x \/ z = y).
  assert (exists m, walk G Y (p (l - r)) (p s) m) as (m & back).
  { assert (into : forall a b, a = x \/ a = y -> b = x \/ b = y -> exists m, walk G Y a b m).
    { intros a b ha hb. assert (Y a /\ Y b) as [] by (unfold Y; tauto).
      destruct (Nat.eq_dec a b) as [<- |]; [exists 0; now constructor |].
      exists 1. apply step with b; [easy | | now constructor].
      destruct X, ha, hb; subst a b; try congruence. now rewrite adj_sym. }
    assert (out : forall z, near G x y z = true -> exists a, (a = x \/ a = y) /\ adj G z a = true).
    { intros z [|]%orb_prop; eauto. }
    destruct (out _ nt) as (a & ha & ?), (out _ ns) as (b & hb & e), (into a b ha hb) as (m & w).
    exists (S (S m)). rewrite adj_sym in e.
    apply step with a; [| easy | apply walk_on with b]; unfold Y; auto. }
  pose proof (path_part P s (l - r) ltac:(numeric) ltac:(numeric)) as part.
  apply (close_path G _ _ _ _ Y m part); [numeric | easy | | easy].
  intros z j yz ? ? ?. assert (away : near G x y (p (s + j)) = false).
  { destruct (le_lt_dec (s + j) i); [apply after; numeric |].
    replace (s + j) with (l - (l - (s + j))) by numeric. apply before; numeric. }
  apply orb_false_elim in away as []. destruct yz as [| [| [|]]]; congruence.
Qed.

(** So each vertex of the path is in N(X), or has an inner neighbour on the path that is. *)
Lemma covered G x y u v l p :
  hole_free G -> chordless_path G u v l p -> 3 <= l -> x = y \/ adj G x y = true ->
  near G x y u = true -> near G x y v = true ->
  forall i, i <= l -> near G x y (p i) = true \/
    exists j, j <= l /\ ~ In (p j) [u; v] /\ adj G (p i) (p j) = true /\ near G x y (p j) = true.
Proof.
  intros free P ? X nu nv i ?. pose proof (lemma_3 G x y u v l p free P X nu nv) as local.
  pose proof P as (p0 & pl & _).
  assert (inside : forall j, 0 < j < l -> ~ In (p j) [u; v]).
  { rewrite <- p0, <- pl. intros j ? [e | [e | []]]; apply (path_distinct P) in e; lia. }
  destruct (Nat.eq_dec i 0) as [-> |]; [left; congruence |].
  destruct (Nat.eq_dec i l) as [-> |]; [left; congruence |].
  destruct (Nat.eq_dec i 1) as [-> |].
  - destruct (local 1); [lia | auto |]. right. exists 2.
    repeat split; [| apply inside | apply (path_adj P) |]; auto; lia.
  - destruct (local (i - 1)) as [| e]; [lia | | left; rewrite <- e; do 2 f_equal; lia].
    right. exists (i - 1). repeat split; [| apply inside | apply (path_adj P) |]; auto; lia.
Qed.
