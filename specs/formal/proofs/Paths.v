(** Walks, chordless paths, and what breadth-first search finds. *)

From WCG Require Export Graphs.

Lemma walk_ends G X x y l : walk G X x y l -> X x /\ X y.
Proof. induction 1; tauto. Qed.

Lemma walk_mono G G' (X Y : nat -> Prop) x y l :
  walk G X x y l -> (forall z, X z -> Y z) ->
  (forall a b, adj G a b = true -> adj G' a b = true) -> walk G' Y x y l.
Proof. induction 1; intros; econstructor; eauto. Qed.

Lemma walk_wider G (X Y : nat -> Prop) x y l :
  walk G X x y l -> (forall z, X z -> Y z) -> walk G Y x y l.
Proof. intros. eapply walk_mono; eauto. Qed.

Lemma walk_on G (X : nat -> Prop) x y z l :
  walk G X x y l -> adj G y z = true -> X z -> walk G X x z (S l).
Proof. induction 1; intros; econstructor; eauto using stay. Qed.

Lemma walk_back G X x y l : walk G X x y l -> walk G X y x l.
Proof. induction 1; [now constructor |]. eapply walk_on; eauto. now rewrite adj_sym. Qed.

Lemma walk_along G (X : nat -> Prop) (p : nat -> nat) l : forall s,
  (forall i, s <= i -> i <= s + l -> X (p i)) ->
  (forall i, s <= i -> i < s + l -> adj G (p i) (p (i + 1)) = true) ->
  walk G X (p s) (p (s + l)) l.
Proof.
  induction l as [| l IH]; intros s inside next.
  - rewrite Nat.add_0_r. constructor. apply inside; lia.
  - apply step with (p (s + 1)); [apply inside; lia | apply next; lia |].
    replace (s + S l) with (s + 1 + l) by lia.
    apply IH; intros; [apply inside | apply next]; lia.
Qed.

Section Path.
  Context {G u v l p} (path : chordless_path G u v l p).

  Lemma path_adj i j : i <= l /\ j <= l /\ (j = i + 1 \/ i = j + 1) -> adj G (p i) (p j) = true.
  Proof. intros. apply path; lia. Qed.

  Lemma path_apart i j : i <= l /\ j <= l /\ j <> i + 1 /\ i <> j + 1 -> adj G (p i) (p j) = false.
  Proof. intros. destruct path as (_ & _ & h). specialize (h i j). lia. Qed.

  Lemma path_distinct i j : i <= l /\ j <= l /\ i <> j -> p i <> p j.
  Proof. intros. destruct path as (_ & _ & h). specialize (h i j). lia. Qed.

  Lemma path_vertex i : 0 < l -> i <= l -> p i < order G.
  Proof.
    intros. destruct i; [apply (adj_true G _ (p 1)) | apply (adj_true G _ (p i))];
    apply path_adj; lia.
  Qed.

  Lemma path_part s t : s <= t -> t <= l ->
    chordless_path G (p s) (p t) (t - s) (fun i => p (s + i)).
  Proof.
    intros. split; [f_equal; lia |]. split; [f_equal; lia |]. intros i j ? ?.
    destruct path as (_ & _ & h). specialize (h (s + i) (s + j)). lia.
  Qed.

  Lemma path_walk (X : nat -> Prop) : (forall i, i <= l -> X (p i)) -> walk G X u v l.
  Proof.
    intros inside. pose proof path_adj as a. destruct path as (<- & <- & _).
    apply (walk_along G X p l 0); intros; [apply inside | apply a]; lia.
  Qed.

  Lemma path_bound : l <= order G.
  Proof.
    destruct (Nat.eq_dec l 0); [lia |].
    assert (h : length (map p (seq 0 l)) <= length (vertices G)).
    { apply NoDup_incl_length.
      - apply (NoDup_nth _ (p 0)). rewrite map_length, seq_length. intros i j ? ?.
        rewrite !map_nth, !seq_nth by easy. apply path; lia.
      - intros x h. apply in_map_iff in h as (i & <- & h). apply in_seq in h.
        apply in_vertices, path_vertex; lia. }
    unfold vertices in h. now rewrite map_length, !seq_length in h.
  Qed.
End Path.

(** Every walk holds a chordless path: go straight to the last vertex that is within reach. *)
Lemma walk_path G X x y l : walk G X x y l ->
  exists m p, chordless_path G x y m p /\ m <= l /\ forall i, i <= m -> X (p i).
Proof.
  assert (trivial : forall x, chordless_path G x x 0 (fun _ => x)).
  { intros z. repeat split; rewrite ?adj_irrefl; lia. }
  induction 1 as [x | x y z l ? xy _ (m & p & path & ? & inside)]; [exists 0, (fun _ => x); auto |].
  destruct (Nat.eq_dec x z) as [<- | ne]; [exists 0, (fun _ => x); auto with arith |].
  destruct (last_below (fun i => adj G x (p i)) (S m)) as [none | (s & ? & xs & later)].
  { specialize (none 0). destruct path as (e & _). rewrite e in none. lia. }
  assert (fresh : forall i, s <= i <= m -> x <> p i).
  { intros i ? e. destruct (Nat.eq_dec i m); [destruct path as (_ & ? & _); congruence |].
    specialize (later (i + 1)). rewrite e, (path_adj path) in later; lia. }
  exists (S (m - s)), (fun i => match i with 0 => x | S i => p (s + i) end).
  split; [| split; [lia | intros [| i] ?; [easy | apply inside; lia]]].
  destruct path as (_ & e & h). split; [easy |]. split; [rewrite <- e; f_equal; lia |].
  assert (first : forall i, s + i <= m -> x <> p (s + i) /\ (adj G x (p (s + i)) = true <-> i = 0)).
  { intros i ?. split; [apply fresh; lia |]. destruct i; [rewrite Nat.add_0_r; lia |].
    rewrite later; lia. }
  intros [| i] [| j] ? ?.
  - rewrite adj_irrefl. lia.
  - specialize (first j). lia.
  - rewrite adj_sym. specialize (first i). lia.
  - specialize (h (s + i) (s + j)). lia.
Qed.

Lemma short_path G u v a b :
  non_edge G u v -> only G u v a = true -> only G v u b = true -> adj G a b = true ->
  chordless_path G u v 3 (fun i => nth i [u; a; b; v] 0).
Proof.
  intros. spell. split; [easy |]. split; [easy |].
  intros [| [| [| [| i]]]] [| [| [| [| j]]]] hi hj; try (exfalso; clear - hi hj; lia); simpl;
  rewrite ?adj_irrefl; (split; [congruence |]);
  try match goal with h : adj G ?x ?y = _ |- context [adj G ?x ?y] => rewrite h end; clear; lia.
Qed.

Lemma in_ball G X u k : forall z,
  In z (ball G X u k) <-> exists l, l <= k /\ walk G (fun x => In x X) z u l.
Proof.
  induction k as [| k IH]; intros z; simpl; rewrite filter_In.
  - rewrite Nat.eqb_eq. split.
    + intros [? <-]. exists 0. split; [easy | now constructor].
    + intros (l & ? & w). destruct w; [easy | lia].
  - rewrite existsb_exists. split.
    + intros (? & y & (l & ? & w)%IH & [e%Nat.eqb_eq | a]%orb_prop).
      * subst. exists l. auto.
      * exists (S l). split; [lia |]. rewrite adj_sym in a. econstructor; eauto.
    + intros (l & ? & w). split; [now apply walk_ends in w |]. destruct w as [x | x y z l ? a].
      * exists x. split; [| lia]. apply IH. exists 0. split; [lia | now constructor].
      * exists y. rewrite adj_sym in a. split; [| lia]. apply IH. exists l. split; [lia | easy].
Qed.

Lemma ball_within G X u v k :
  mem v (ball G X u k) = true <->
  exists l p, chordless_path G u v l p /\ l <= k /\ forall i, i <= l -> In (p i) X.
Proof.
  rewrite mem_In, in_ball. split.
  - intros (l & ? & (m & p & ? & ? & ?)%walk_back%walk_path). exists m, p. intuition lia.
  - intros (l & p & path & ? & ?). exists l. split; [easy |]. now apply walk_back, (path_walk path).
Qed.

Lemma ball_whole G X u z :
  In z (ball G X u (order G)) <-> exists l, walk G (fun x => In x X) u z l.
Proof.
  rewrite <- mem_In, ball_within. split.
  - intros (l & p & path & _ & ?). exists l. now apply (path_walk path).
  - intros (l & (m & p & path & _ & ?)%walk_path). exists m, p. pose proof (path_bound path). auto.
Qed.
