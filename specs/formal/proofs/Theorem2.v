(** Theorem 2: deletion, which is insertion in the complement. *)

From WCG Require Export Theorem1.

Lemma edge_co G u v : adj G u v = true -> non_edge (complement G) u v.
Proof.
  intros e. pose proof (adj_true _ _ _ e). split; rewrite ?adj_complement; unfold distinct; simpl; lia.
Qed.

Lemma deletion G u v : weakly_chordal G -> adj G u v = true ->
  (weakly_chordal (delete G u v) <-> ~ gap (complement G) u v /\ ~ crossing (complement G) u v).
Proof.
  intros wc e. rewrite <- weakly_chordal_complement. apply insertion.
  - now apply weakly_chordal_complement.
  - now apply edge_co.
  - apply agree_complement, agree_delete.
  - rewrite adj_complement, adj_delete. apply adj_true in e. unfold distinct, same_pair. simpl. lia.
Qed.

Section Edge.
  Variables (G : graph) (u v : nat).
  Hypothesis edge : adj G u v = true.

  Lemma only_co x : only (complement G) u v x = only G v u x.
  Proof.
    unfold only. rewrite !adj_complement. unfold distinct. pose proof (adj_true _ _ _ edge).
    pose proof (adj_true G v x). destruct (Nat.eq_dec x v) as [-> |]; lia.
  Qed.

  Lemma far_co x : far (complement G) u v x = common G u v x.
  Proof.
    unfold far, common. rewrite !adj_complement. unfold distinct. simpl.
    pose proof (adj_true G u x). pose proof (adj_true G v x). lia.
  Qed.
End Edge.

Lemma crossing_co G u v : adj G u v = true -> (crossing (complement G) u v <-> crossing G u v).
Proof.
  intros uv. assert (vu : adj G v u = true) by now rewrite adj_sym.
  assert (across : forall a b, only G u v a = true -> only G v u b = true ->
    adj (complement G) b a = negb (adj G a b)).
  { intros. rewrite (adj_sym G). spell. apply misses; congruence. }
  unfold crossing, crossing_at. split; intros (a & b & c & d & A & B & C & D & h).
  - rewrite only_co in A, B, C, D by easy. rewrite !across in h by easy. exists b, c, d, a.
    rewrite !negb_true_iff, !negb_false_iff in h. tauto.
  - exists b, c, d, a. rewrite !only_co, !across, !negb_true_iff, !negb_false_iff by easy. tauto.
Qed.

Lemma no_gap_co G u v : adj G u v = true -> (~ gap (complement G) u v <->
  forall a b x y, only G u v a = true -> only G v u b = true ->
    same_component (complement G) (common G u v) x y ->
    adj G a x = false -> adj G b y = false -> adj G a b = false).
Proof.
  intros uv. assert (vu : adj G v u = true) by now rewrite adj_sym.
  assert (turn : forall X Y x y, (forall z, X z = Y z) ->
    same_component (complement G) X x y -> same_component (complement G) Y y x).
  { intros X Y x y e (l & w). exists l. apply walk_back, (walk_wider _ _ _ _ _ _ w). congruence. }
  rewrite no_gap_iff. split; intros h a b x y A B linked ax by_.
  - specialize (h b a y x). rewrite !only_co in h by easy.
    specialize (h B A (turn _ _ _ _ (fun z => eq_sym (far_co G u v uv z)) linked)).
    destruct linked as (l & [[? ?]%andb_prop [? ?]%andb_prop]%walk_ends). spell.
    rewrite !misses, (adj_sym G b a), !negb_true_iff in h by congruence. auto.
  - rewrite only_co in A, B by easy. apply (turn _ (common G u v)) in linked; [| now apply far_co].
    specialize (h b a y x B A linked). rewrite adj_complement in ax, by_.
    rewrite misses, (adj_sym G a b); [lia | spell; congruence ..].
Qed.
