(** Ways to make a hole, and where a changed pair lies on one. *)

From WCG Require Export Paths.

Definition hole_free G := forall k c, ~ hole G k c.

Lemma weakly_chordal_iff G : weakly_chordal G <-> hole_free G /\ hole_free (complement G).
Proof. split; intros h; [split; intros k c | intros k c; split]; apply h. Qed.

(** From five vertices on, the adjacencies alone keep the vertices distinct. *)
Lemma hole_intro G k c : 5 <= k ->
  (forall i j, i < k -> j < k -> (adj G (c i) (c j) = true <-> beside k i j)) -> hole G k c.
Proof.
  intros ? h. split; [easy |]. split; [lia |]. intros i j ? ?. split; [| auto]. intros e.
  assert (same : forall x, x < k -> beside k i x -> beside k j x).
  { intros x ?. rewrite <- !h, e; easy. }
  assert (next : exists x, x < k /\ (x = i + 1 \/ x = 0 /\ i + 1 = k)).
  { destruct (Nat.eq_dec (i + 1) k); [exists 0 | exists (i + 1)]; lia. }
  assert (previous : exists x, x < k /\ (i = x + 1 \/ i = 0 /\ x + 1 = k)).
  { destruct i; [exists (k - 1) | exists i]; lia. }
  destruct next as (x & hx & ?), previous as (y & hy & ?). clear h e. unfold beside in same.
  destruct (same x hx ltac:(lia)) as [| [| [|]]], (same y hy ltac:(lia)) as [| [| [|]]]; lia.
Qed.

Lemma hole_adj {G k c} : hole G k c ->
  forall i j, i < k -> j < k -> (adj G (c i) (c j) = true <-> beside k i j).
Proof. intros (_ & _ & h) i j ? ?. now apply h. Qed.

Lemma hole_distinct {G k c} : hole G k c -> forall i j, i < k -> j < k -> c i = c j -> i = j.
Proof. intros (_ & _ & h) i j ? ?. now apply h. Qed.

Lemma hole_vertex {G k c} : hole G k c -> forall i, i < k -> c i < order G.
Proof.
  intros h i ?. pose proof (proj1 h).
  destruct i; [apply (adj_true G _ (c 1)) | apply (adj_true G _ (c i))];
  apply (hole_adj h); unfold beside; lia.
Qed.

Lemma hole_ext G G' k c : (forall x y, adj G x y = adj G' x y) -> hole G k c -> hole G' k c.
Proof. intros e h. apply hole_intro; [apply h |]. intros. rewrite <- e. now apply hole_adj. Qed.

Lemma hole_complement_twice G k c : hole (complement (complement G)) k c <-> hole G k c.
Proof. split; apply hole_ext; intros; now rewrite complement_twice. Qed.

Lemma weakly_chordal_complement G : weakly_chordal (complement G) <-> weakly_chordal G.
Proof.
  unfold weakly_chordal, antihole.
  split; intros h k c; specialize (h k c); rewrite hole_complement_twice in *; tauto.
Qed.

Lemma weakly_chordal_ext G G' : order G = order G' ->
  (forall x y, adj G x y = adj G' x y) -> weakly_chordal G -> weakly_chordal G'.
Proof.
  intros n e wc k c. split; intros h; [apply (proj1 (wc k c)) | apply (proj2 (wc k c))];
  revert h; apply hole_ext; intros; rewrite ?adj_complement; unfold distinct; now rewrite ?n, e.
Qed.

Lemma check_hole_sound G cycle :
  check_hole G cycle = true -> hole G (length cycle) (fun i => nth i cycle 0).
Proof.
  intros [? h]%andb_prop. apply hole_intro; [lia |]. intros i j ? ?.
  rewrite forallb_forall in h. specialize (h i). rewrite forallb_forall in h.
  specialize (h ltac:(apply in_seq; lia) j ltac:(apply in_seq; lia)).
  apply eqb_prop in h. rewrite h. unfold beside. lia.
Qed.

(** A hole on listed vertices, where [solve] proves each adjacency that the checker asks about. *)
Ltac by_hole free cycle solve :=
  refine (free _ _ (check_hole_sound _ cycle _)); unfold check_hole;
  cbn [length seq forallb nth Nat.eqb Nat.add Nat.leb andb orb]; rewrite ?adj_irrefl;
  repeat lazymatch goal with |- _ && _ = true => apply andb_true_intro; split end;
  try reflexivity; apply eqb_true_iff; solve tt.

(** A chordless path of length 3 or more, and a way back that keeps clear of its inside. *)
Lemma close_path G s t l p (X : nat -> Prop) m :
  chordless_path G s t l p -> 3 <= l -> walk G X t s m ->
  (forall z i, X z -> z <> s -> z <> t -> 0 < i < l -> adj G (p i) z = false) ->
  ~ hole_free G.
Proof.
  intros P ? (r & q & Q & _ & inside)%walk_path clear free.
  pose proof P as (p0 & pl & hp). pose proof Q as (q0 & qr & hq).
  assert (2 <= r).
  { pose proof (hp 0 l) as a. pose proof (hq r 0) as b. rewrite p0, pl in a. rewrite q0, qr in b.
    assert (r <> 0) by (intros ->; rewrite q0 in qr; lia). clear hp hq clear inside. lia. }
  assert (cross : forall i j, i <= l -> 0 < j < r ->
    (adj G (p i) (q j) = true <-> i = l /\ j = 1 \/ i = 0 /\ j + 1 = r)).
  { intros i j ? ?. destruct (Nat.eq_dec i 0) as [-> |]; [| destruct (Nat.eq_dec i l) as [-> |]].
    - rewrite p0, <- qr. specialize (hq r j). lia.
    - rewrite pl, <- q0. specialize (hq 0 j). lia.
    - rewrite clear; [lia | apply inside; lia | rewrite <- qr | rewrite <- q0 | lia];
      apply (path_distinct Q); lia. }
  apply (free (l + r) (fun i => if i <=? l then p i else q (i - l))).
  apply hole_intro; [lia |]. intros i j ? ?. unfold beside.
  destruct (Nat.leb_spec i l), (Nat.leb_spec j l).
  - specialize (hp i j). lia.
  - rewrite cross; lia.
  - rewrite adj_sym, cross; lia.
  - specialize (hq (i - l) (j - l)). lia.
Qed.

(** A long path, and an edge between its ends. *)
Lemma close_by_edge G G' u v l p :
  chordless_path G u v l p -> 4 <= l -> agree G G' u v -> adj G' u v = true -> ~ hole_free G'.
Proof.
  intros (<- & <- & h) ? [_ same] edge free. apply (free (S l) p), hole_intro; [lia |].
  intros i j ? ?. unfold beside. destruct (same_pair 0 l i j) eqn:e; unfold same_pair in e.
  - assert (i = 0 /\ j = l \/ i = l /\ j = 0) as [[-> ->] | [-> ->]] by lia;
    [| rewrite adj_sym]; lia.
  - rewrite <- same; [specialize (h i j); lia |]. unfold same_pair.
    pose proof (proj1 (h i 0 ltac:(lia) ltac:(lia))). pose proof (proj1 (h j 0 ltac:(lia) ltac:(lia))).
    pose proof (proj1 (h i l ltac:(lia) ltac:(lia))). pose proof (proj1 (h j l ltac:(lia) ltac:(lia))).
    lia.
Qed.

(** A hole that starts at u, and meets v after d steps, the shorter way round. *)
Definition placed G u v k d c := hole G k c /\ c 0 = u /\ c d = v /\ 1 <= d /\ 2 * d <= k.

Lemma place G k c i j : hole G k c -> i < k -> j < k -> i <> j ->
  exists d c', placed G (c i) (c j) k d c'.
Proof.
  intros h ? ? ?. pose proof (proj1 h).
  assert (exists d, 0 < d < k /\ (i + d = j \/ i + d = j + k)) as (d & ? & turn).
  { destruct (le_lt_dec j i); [exists (j + k - i) | exists (j - i)]; lia. }
  destruct (le_lt_dec (2 * d) k).
  - exists d, (fun x => c (if i + x <? k then i + x else i + x - k)). split.
    + clear turn. apply hole_intro; [easy |]. intros x y ? ?.
      destruct (Nat.ltb_spec (i + x) k), (Nat.ltb_spec (i + y) k);
      rewrite (hole_adj h) by lia; unfold beside; by_cases.
    + repeat split; try lia; f_equal;
      match goal with |- context [?a <? ?b] => destruct (Nat.ltb_spec a b) end; lia.
  - exists (k - d), (fun x => c (if x <=? i then i - x else i + k - x)). split.
    + clear turn. apply hole_intro; [easy |]. intros x y ? ?.
      destruct (Nat.leb_spec x i), (Nat.leb_spec y i);
      rewrite (hole_adj h) by lia; unfold beside; by_cases.
    + repeat split; try lia; f_equal;
      match goal with |- context [?a <=? ?b] => destruct (Nat.leb_spec a b) end; lia.
Qed.

(** Only a hole through both u and v depends on the pair uv. *)
Lemma hole_or_placed G G' u v k c : agree G G' u v -> u <> v -> hole G' k c ->
  hole G k c \/ exists d c', placed G' u v k d c'.
Proof.
  intros [_ same] ? h.
  assert (off : forall w, w = u \/ w = v -> (forall i, i < k -> (c i =? w) = false) -> hole G k c).
  { intros w ? none. apply hole_intro; [apply h |]. intros i j hi hj.
    rewrite same; [now apply hole_adj |]. pose proof (none i hi). pose proof (none j hj).
    unfold same_pair. lia. }
  destruct (last_below (fun i => c i =? u) k) as [| (i & ? & <-%Nat.eqb_eq & _)]; [eauto |].
  destruct (last_below (fun i => c i =? v) k) as [| (j & ? & <-%Nat.eqb_eq & _)]; [eauto |].
  right. apply place; auto.
Qed.

Lemma placed_off {G u v k d c} : placed G u v k d c -> forall i j, i < k -> j < k ->
  ~ (i = 0 /\ j = d \/ i = d /\ j = 0) -> same_pair u v (c i) (c j) = false.
Proof.
  intros (h & <- & <- & ? & ?) i j hi hj ?. unfold same_pair.
  pose proof (hole_distinct h i 0). pose proof (hole_distinct h j 0).
  pose proof (hole_distinct h i d). pose proof (hole_distinct h j d). lia.
Qed.

Lemma beside_backwards k d i j x y : 5 <= k -> 1 <= d -> i + d <= k -> j + d <= k ->
  i = 0 /\ x = 0 \/ 0 < i /\ x + i = k -> j = 0 /\ y = 0 \/ 0 < j /\ y + j = k ->
  ~ (x = 0 /\ y = d \/ x = d /\ y = 0) -> (beside k x y <-> j = i + 1 \/ i = j + 1).
Proof. unfold beside. intros ? ? ? ? [[-> ->] | []] [[-> ->] | []] ?; lia. Qed.

(** The longer way round is a chordless path wherever uv is no edge. *)
Lemma longer_arc G G' u v k d c : placed G' u v k d c -> agree G G' u v -> adj G u v = false ->
  exists p, chordless_path G u v (k - d) p.
Proof.
  intros pl [_ same] apart. pose proof (placed_off pl) as off.
  destruct pl as (h & c0 & cd & ? & ?). pose proof (proj1 h).
  set (back i := if i =? 0 then 0 else k - i).
  assert (b : forall i, i = 0 /\ back i = 0 \/ 0 < i /\ back i = k - i).
  { intros i. unfold back. destruct (Nat.eqb_spec i 0); lia. }
  exists (fun i => c (back i)). split; [easy |].
  split; [rewrite <- cd; f_equal; specialize (b (k - d)); lia |].
  intros i j ? ?. pose proof (b i). pose proof (b j). clear b. split.
  - intros e%(hole_distinct h); lia.
  - destruct (same_pair 0 d (back i) (back j)) eqn:e; unfold same_pair in e.
    + assert (adj G (c (back i)) (c (back j)) = false); [| lia].
      assert (back i = 0 /\ back j = d \/ back i = d /\ back j = 0) as [[-> ->] | [-> ->]] by lia;
      [| rewrite adj_sym]; congruence.
    + assert (~ (back i = 0 /\ back j = d \/ back i = d /\ back j = 0)) by lia.
      rewrite same, (hole_adj h); [| numeric .. | apply off; assumption || numeric].
      apply beside_backwards with d; assumption || numeric.
Qed.

(** What an antihole through u and v says of the other pairs of its vertices. *)
Lemma antihole_facts {G G' u v k d c} : placed (complement G') u v k d c -> agree G G' u v ->
  (forall i j, i < k /\ j < k /\ i <> j /\ ~ (i = 0 /\ j = d \/ i = d /\ j = 0) /\ ~ beside k i j ->
     adj G (c i) (c j) = true) /\
  (forall i j, i < k /\ j < k /\ ~ (i = 0 /\ j = d \/ i = d /\ j = 0) /\ beside k i j ->
     adj G (c i) (c j) = false) /\
  (forall i j, i < k /\ j < k /\ i <> j -> c i <> c j) /\
  (forall i, i < k -> c i < order G).
Proof.
  intros pl [n same]. pose proof (placed_off pl) as off. destruct pl as (h & _).
  assert (fact : forall i j, i < k -> j < k ->
    (distinct G' (c i) (c j) && negb (adj G' (c i) (c j)) = true <-> beside k i j)).
  { intros. rewrite <- adj_complement. now apply hole_adj. }
  repeat split.
  - intros i j (hi & hj & ne & ? & apart). rewrite same by auto. rewrite <- fact in apart by easy.
    rewrite distinct_true in apart; [now destruct (adj G' (c i) (c j)) | now apply (hole_vertex h) .. |].
    now intros e%(hole_distinct h).
  - intros i j (hi & hj & ? & b). rewrite same by auto. apply fact in b; lia.
  - intros i j ? e%(hole_distinct h); lia.
  - rewrite n. apply (hole_vertex h).
Qed.

(** Proves a fact of that kind, about [only] and [far] too. *)
Ltac on_antihole yes no different vertex :=
  rewrite ?only_iff, ?far_iff; repeat split;
  first [apply yes | apply no | apply different | apply vertex]; unfold beside; lia.
