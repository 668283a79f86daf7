(** Adjacency, complements, graphs that differ in one pair, and sets as lists. *)

From Coq Require Export Lia ZifyBool.
From WCG Require Export Definitions.

Lemma adj_sym G x y : adj G x y = adj G y x.
Proof. unfold adj, distinct. lia. Qed.

Lemma adj_true G x y : adj G x y = true -> x < order G /\ y < order G /\ x <> y.
Proof. unfold adj, distinct. lia. Qed.

Lemma adj_irrefl G x : adj G x x = false.
Proof. unfold adj, distinct. lia. Qed.

Lemma adj_complement G x y : adj (complement G) x y = distinct G x y && negb (adj G x y).
Proof. unfold adj at 1. simpl. rewrite (adj_sym G y x). unfold distinct. simpl. lia. Qed.

Lemma adj_insert G u v x y :
  adj (insert G u v) x y = adj G x y || distinct G x y && same_pair u v x y.
Proof.
  unfold adj at 1. simpl. rewrite (adj_sym G y x). pose proof (adj_true G x y).
  unfold distinct, same_pair. simpl. lia.
Qed.

Lemma adj_delete G u v x y : adj (delete G u v) x y = adj G x y && negb (same_pair u v x y).
Proof.
  unfold adj at 1. simpl. rewrite (adj_sym G y x). pose proof (adj_true G x y).
  unfold distinct, same_pair. simpl. lia.
Qed.

Lemma complement_twice G x y : adj (complement (complement G)) x y = adj G x y.
Proof. rewrite !adj_complement. pose proof (adj_true G x y). unfold distinct. simpl. lia. Qed.

(** The two graphs differ at most in the pair uv. *)
Definition agree G G' u v :=
  order G = order G' /\ forall x y, same_pair u v x y = false -> adj G x y = adj G' x y.

Lemma agree_refl G u v : agree G G u v.
Proof. now split. Qed.

Lemma agree_sym G G' u v : agree G G' u v -> agree G' G u v.
Proof. intros [n e]. split; [auto | intros; symmetry; auto]. Qed.

Lemma agree_insert G u v : agree G (insert G u v) u v.
Proof. split; [easy | intros]. rewrite adj_insert. lia. Qed.

Lemma agree_delete G u v : agree G (delete G u v) u v.
Proof. split; [easy | intros]. rewrite adj_delete. lia. Qed.

Lemma agree_complement G G' u v : agree G G' u v -> agree (complement G) (complement G') u v.
Proof.
  intros [n e]. split; [easy | intros]. rewrite !adj_complement, e by easy.
  unfold distinct. now rewrite n.
Qed.

Lemma inserted G u v : non_edge G u v -> adj (insert G u v) u v = true.
Proof. intros [? ?]. rewrite adj_insert. unfold same_pair. lia. Qed.

Lemma only_iff G u v a : only G u v a = true <-> adj G u a = true /\ adj G v a = false /\ a <> v.
Proof. unfold only. lia. Qed.

Lemma far_iff G u v x : far G u v x = true <->
  u < order G /\ v < order G /\ x < order G /\ x <> u /\ x <> v /\
  adj G u x = false /\ adj G v x = false.
Proof. unfold far, distinct. lia. Qed.

(** Spell out what the hypotheses say about adjacency, both ways round. *)
Definition spelt (P : Prop) := P.
Ltac spell :=
  unfold non_edge in *;
  repeat match goal with
  | h : _ /\ _ |- _ => pose proof (proj1 h); pose proof (proj2 h); clear h
  | h : only _ _ _ _ = true |- _ => apply only_iff in h
  | h : far _ _ _ _ = true |- _ => apply far_iff in h
  | h : distinct ?G ?x ?y = true |- _ =>
      assert (x < order G /\ y < order G /\ x <> y) by (clear - h; unfold distinct in h; lia);
      clear h
  | h : adj ?G ?x ?y = ?b |- _ =>
      assert (spelt (adj G y x = b)) by (unfold spelt; rewrite adj_sym; exact h);
      try pose proof (adj_true G x y h); change (spelt (adj G x y = b)) in h
  end;
  unfold spelt in *.

(** [lia] splits on every truth value in sight. These two spare it most of that. *)
Ltac numeric := repeat match goal with h : _ = _ :> bool |- _ => clear h end; lia.
Ltac by_cases :=
  repeat match goal with h : _ \/ _ |- _ => destruct h end; split; intros;
  repeat match goal with h : _ \/ _ |- _ => destruct h end; numeric.

Ltac known := match goal with h : ?P |- ?Q => constr_eq P Q; exact h end.

Lemma distinct_true G x y : x < order G -> y < order G -> x <> y -> distinct G x y = true.
Proof. unfold distinct. lia. Qed.

Lemma misses G x y : x < order G -> y < order G -> x <> y ->
  adj (complement G) x y = negb (adj G x y).
Proof. intros. now rewrite adj_complement, distinct_true. Qed.

Lemma in_vertices G x : In x (vertices G) <-> x < order G.
Proof. unfold vertices. rewrite in_seq. lia. Qed.

Lemma mem_In x X : mem x X = true <-> In x X.
Proof.
  unfold mem. rewrite existsb_exists. split.
  - intros (y & ? & e). apply Nat.eqb_eq in e. now subst.
  - exists x. split; [easy | lia].
Qed.

Lemma in_minus x X Y : In x (minus X Y) <-> In x X /\ ~ In x Y.
Proof. unfold minus. rewrite filter_In, <- (mem_In x Y). destruct (mem x Y); intuition easy. Qed.

Lemma in_meet x X Y : In x (meet X Y) <-> In x X /\ In x Y.
Proof. unfold meet. now rewrite filter_In, mem_In. Qed.

Lemma in_N G X z y : In y X -> adj G z y = true -> In z (N G X).
Proof.
  intros ? a. apply filter_In. split.
  - apply in_vertices. now apply adj_true in a.
  - apply existsb_exists. eauto.
Qed.

Lemma in_only G u v x : In x (those G (only G u v)) <-> only G u v x = true.
Proof. unfold those. rewrite filter_In, in_vertices. split; [easy | split; [now spell | easy]]. Qed.

Lemma in_far G u v x : In x (those G (far G u v)) <-> far G u v x = true.
Proof. unfold those. rewrite filter_In, in_vertices. split; [easy | split; [now spell | easy]]. Qed.

(** Searches below a bound need no excluded middle. *)
Lemma last_below (f : nat -> bool) k :
  (forall i, i < k -> f i = false) \/
  exists i, i < k /\ f i = true /\ forall j, i < j -> j < k -> f j = false.
Proof.
  induction k as [| k [none | (i & ? & ? & later)]].
  - left. lia.
  - destruct (f k) eqn:e; [right; exists k; repeat split; auto; lia | left; intros i ?].
    destruct (Nat.eq_dec i k); [congruence | apply none; lia].
  - right. destruct (f k) eqn:e; [exists k; repeat split; auto; lia | exists i].
    repeat split; auto. intros j ? ?. destruct (Nat.eq_dec j k); [congruence | apply later; lia].
Qed.

Lemma filter_shorter A (f g : A -> bool) l x :
  (forall y, f y = true -> g y = true) -> In x l -> g x = true -> f x = false ->
  length (filter f l) < length (filter g l).
Proof.
  intros sub.
  assert (weak : forall l, length (filter f l) <= length (filter g l)).
  { induction l0 as [| y r]; simpl; [lia |]. specialize (sub y).
    destruct (f y), (g y); simpl; lia. }
  induction l as [| y r IH]; simpl; [easy |]. intros [-> | i] gx fx.
  - rewrite gx, fx. simpl. specialize (weak r). lia.
  - specialize (IH i gx fx). specialize (sub y). destruct (f y), (g y); simpl; lia.
Qed.
