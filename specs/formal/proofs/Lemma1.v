(** Lemma 1: long paths, and components of G[R] that touch two vertices which are not adjacent. *)

From WCG Require Export Holes.

Definition gap G u v := exists a b x y,
  only G u v a = true /\ only G v u b = true /\ same_component G (far G u v) x y /\
  adj G a x = true /\ adj G b y = true /\ adj G a b = false.

Definition long_path G u v := exists l p, chordless_path G u v l p /\ 4 <= l.

(** A long path, or a hole from one end of an edge round to the other. *)
Lemma gap_along G l (p : nat -> nat) : 4 <= l ->
  (forall i j, i <= l -> j <= l -> ~ (i = 0 /\ j = l \/ i = l /\ j = 0) ->
     (p i = p j -> i = j) /\ (adj G (p i) (p j) = true <-> j = i + 1 \/ i = j + 1)) ->
  gap G (p 0) (p l).
Proof.
  intros ? h.
  assert (yes : forall i j, i <= l /\ j <= l /\ (j = i + 1 \/ i = j + 1) -> adj G (p i) (p j) = true).
  { intros i j ?. specialize (h i j). lia. }
  assert (no : forall i j, i <= l /\ 0 < j < l /\ j <> i + 1 /\ i <> j + 1 -> adj G (p i) (p j) = false).
  { intros i j ?. specialize (h i j). lia. }
  assert (different : forall i j, 0 < i < l /\ j <= l /\ i <> j -> p i <> p j).
  { intros i j ?. specialize (h i j). lia. }
  assert (vertex : forall i, i <= l -> p i < order G).
  { intros [| i] ?; [apply (adj_true G _ (p 1)) | apply (adj_true G _ (p i))]; apply yes; lia. }
  exists (p 1), (p (l - 1)), (p 2), (p (2 + (l - 4))).
  split; [| split; [| split]]; try on_antihole yes no different vertex.
  exists (l - 4). apply walk_along; intros; on_antihole yes no different vertex.
Qed.

Lemma gap_walk G u v : gap G u v -> exists a b m,
  only G u v a = true /\ only G v u b = true /\ adj G a b = false /\
  walk G (fun z => z = a \/ z = b \/ far G u v z = true) a b m.
Proof.
  intros (a & b & x & y & ? & ? & (m & w) & ? & by_ & ?). exists a, b, (S (S m)).
  repeat split; auto. apply step with x; auto. rewrite adj_sym in by_.
  apply walk_on with y; auto. apply (walk_wider _ _ _ _ _ _ w). auto.
Qed.

Theorem lemma_1 G u v : non_edge G u v -> (long_path G u v <-> gap G u v).
Proof.
  intros ne. split.
  - intros (l & p & (<- & <- & h) & ?). apply gap_along; auto.
  - intros (a & b & m & A & B & ab & w)%gap_walk.
    set (X z := z = u \/ z = v \/ z = a \/ z = b \/ far G u v z = true).
    assert (whole : walk G X u v (S (S m))).
    { apply step with a; [now left | now spell |].
      apply walk_on with b; [| now spell | unfold X; auto].
      apply (walk_wider _ _ _ _ _ _ w). unfold X. tauto. }
    apply walk_path in whole as (l & p & P & _ & inside). exists l, p. split; [easy |].
    pose proof P as (p0 & pl & _).
    assert (0 < l) by (destruct l; [spell; congruence | lia]).
    assert (second : p 1 = a).
    { pose proof (path_adj P 0 1 ltac:(lia)) as e. rewrite p0 in e.
      destruct (inside 1) as [| [| [| [|]]]]; [lia | ..]; spell; congruence. }
    assert (last : p (l - 1) = b).
    { pose proof (path_adj P l (l - 1) ltac:(lia)) as e. rewrite pl in e.
      destruct (inside (l - 1)) as [| [| [| [|]]]]; [lia | ..]; spell; congruence. }
    destruct l as [| [| [| [| l]]]]; [lia | | | pose proof (path_adj P 1 2 ltac:(lia)) | lia];
    simpl in last; spell; congruence.
Qed.

Lemma has_gap_iff G u v : has_gap G u v = true <-> gap G u v.
Proof.
  unfold has_gap. rewrite existsb_exists. split.
  - intros (a & A%in_only & (b & B%in_only & h)%existsb_exists).
    apply andb_prop in h as [ab%negb_true_iff (y & (m & w)%ball_whole & by_)%existsb_exists].
    apply walk_path in w as (l & p & P & _ & inside). pose proof P as (p0 & pl & _).
    assert (0 < l) by (destruct l; [spell; congruence | lia]).
    exists a, b, (p 1), y. repeat split; auto; [| rewrite <- p0; apply (path_adj P); lia].
    exists (l - 1). rewrite <- pl. apply (path_walk (path_part P 1 l ltac:(lia) ltac:(lia))).
    intros i ?. destruct (inside (1 + i)) as [e | e]; [lia | | now apply in_far].
    rewrite <- p0 in e. apply (path_distinct P) in e; [easy | lia].
  - intros (a & b & x & y & ? & ? & (m & w) & ? & ? & ab). exists a. split; [now apply in_only |].
    apply existsb_exists. exists b. split; [now apply in_only |]. rewrite ab.
    apply existsb_exists. exists y. split; [| easy]. apply ball_whole. exists (S m).
    apply step with x; [now left | easy |]. apply (walk_wider _ _ _ _ _ _ w).
    right. now apply in_far.
Qed.

(** At an edge, the same thing is a hole. *)
Lemma gap_hole G u v : adj G u v = true -> gap G u v -> ~ hole_free G.
Proof.
  intros uv (a & b & m & A & B & ab & w%walk_back)%gap_walk.
  assert (P : chordless_path G a b 3 (fun i => nth i [a; u; v; b] 0)).
  { clear w. spell. apply short_path; rewrite ?only_iff; unfold non_edge;
    repeat split; try apply distinct_true; congruence. }
  apply (close_path _ _ _ _ _ _ _ P (le_n 3) w).
  intros z i [| [| f]] ? ? ?; try easy. apply far_iff in f.
  destruct i as [| [| [| i]]]; simpl; easy || lia.
Qed.

Lemma has_hole_iff G : has_hole G = false <-> hole_free G.
Proof.
  split.
  - intros none k c h. pose proof (proj1 h).
    assert (found : forall i j, i < k -> j < k -> beside k i j -> c j < c i -> False).
    { intros i j hi hj b less.
      destruct (place G k c i j h) as (d & q & Q & q0 & qd & ? & ?); [unfold beside in b; lia .. |].
      apply (hole_adj h) in b; auto. assert (d = 1) as ->.
      { rewrite <- q0, <- qd, (hole_adj Q) in b; unfold beside in *; lia. }
      enough (has_hole G = true) by congruence.
      apply existsb_exists. exists (c i). split; [now apply in_vertices, (hole_vertex h) |].
      apply existsb_exists. exists (c j). split; [apply in_seq; lia |]. rewrite b.
      apply has_gap_iff. rewrite <- q0, <- qd.
      set (back x := match x with 0 => 0 | _ => k - x end).
      assert (bk : forall x, x = 0 /\ back x = 0 \/ 0 < x /\ back x = k - x) by (intros []; simpl; lia).
      replace 1 with (back (k - 1)) by (specialize (bk (k - 1)); lia).
      apply (gap_along G (k - 1) (fun x => q (back x))); [lia |]. intros x y ? ? ?.
      pose proof (bk x). pose proof (bk y). split; [intros e%(hole_distinct Q); lia |].
      rewrite (hole_adj Q) by numeric. unfold beside. by_cases. }
    pose proof (hole_distinct h 0 1). pose proof (found 0 1). pose proof (found 1 0).
    unfold beside in *. lia.
  - intros free. apply not_true_is_false.
    intros (u & _ & (v & _ & [e g%has_gap_iff]%andb_prop)%existsb_exists)%existsb_exists.
    now apply (gap_hole G u v).
Qed.

Theorem recognize_right G : recognize G = true <-> weakly_chordal G.
Proof. rewrite weakly_chordal_iff, <- !has_hole_iff. unfold recognize. lia. Qed.
