(** Theorem 7, of Hayward, Hoàng and Maffray: a weakly chordal graph with an edge has a co-pair. *)

From WCG Require Export Lemma3 Theorem2.

Section Handles.
  Variable G : graph.
  Hypothesis wc : weakly_chordal G.

  Definition size (T : nat -> bool) := length (those G T).
  Definition edge_in (T : nat -> bool) a b := T a = true /\ T b = true /\ adj G a b = true.

  (** uv is a co-pair of the subgraph on T. *)
  Definition co_pair_in (T : nat -> bool) u v := edge_in T u v /\
    forall l p, chordless_path (complement G) u v l p -> (forall i, i <= l -> T (p i) = true) -> l <= 2.

  Definition clear_of (T : nat -> bool) w z := T z && negb (adj G w z) && negb (z =? w).

  (** Some candidate misses an edge of T, or else each sees them all. *)
  Lemma missed_edge (candidate T : nat -> bool) :
    (exists w a b, candidate w = true /\ w < order G /\ edge_in (clear_of T w) a b) \/
    (forall w a b, candidate w = true -> w < order G -> ~ edge_in (clear_of T w) a b).
  Proof.
    destruct (existsb (fun w => candidate w && existsb (fun a => existsb (fun b =>
      clear_of T w a && clear_of T w b && adj G a b) (vertices G)) (vertices G)) (vertices G)) eqn:e.
    - left. apply existsb_exists in e as (w & ?%in_vertices & [? h]%andb_prop).
      apply existsb_exists in h as (a & _ & (b & _ & ?)%existsb_exists).
      exists w, a, b. unfold edge_in. lia.
    - right. intros w a b c ? (? & ? & ab). apply not_true_iff_false in e. apply e.
      destruct (adj_true _ _ _ ab) as (? & ? & _).
      apply existsb_exists. exists w. split; [now apply in_vertices |]. rewrite c.
      apply existsb_exists. exists a. split; [now apply in_vertices |].
      apply existsb_exists. exists b. split; [now apply in_vertices | lia].
  Qed.

  Section CoPath.
    Context {u v l p} (P : chordless_path (complement G) u v l p) (long : 3 <= l).

    Lemma co_adj i j : i <= l /\ j <= l /\ (i + 1 < j \/ j + 1 < i) -> adj G (p i) (p j) = true.
    Proof.
      intros. pose proof (path_apart P i j ltac:(lia)) as e. rewrite misses in e;
      [lia | apply (path_vertex P); lia .. | apply (path_distinct P); lia].
    Qed.

    Lemma co_apart i j : i <= l /\ j <= l /\ (j = i + 1 \/ i = j + 1) -> adj G (p i) (p j) = false.
    Proof. intros h. apply (path_adj P) in h. rewrite adj_complement in h. lia. Qed.

    Lemma co_near i : i <= l -> near G u v (p i) = true.
    Proof.
      intros. pose proof P as (p0 & pl & _). unfold near. rewrite <- p0, <- pl.
      pose proof (co_adj i 0). pose proof (co_adj i l). lia.
    Qed.

    (** An inner vertex misses the edge between the two beside it. *)
    Lemma co_misses (T : nat -> bool) i : i + 2 <= l -> T (p i) = true -> T (p (i + 2)) = true ->
      edge_in (clear_of T (p (i + 1))) (p i) (p (i + 2)).
    Proof.
      intros. unfold edge_in, clear_of. rewrite (co_adj i), !co_apart by lia.
      pose proof (path_distinct P i (i + 1)). pose proof (path_distinct P (i + 2) (i + 1)). lia.
    Qed.

    (** No connected set that is clear of uv touches two vertices in a row. *)
    Lemma not_two_in_a_row (J : nat -> Prop) i x y m : i < l ->
      (forall j, J j -> j < order G /\ near G u v j = false) ->
      walk G J x y m -> adj G (p i) x = true -> adj G y (p (i + 1)) = true -> False.
    Proof.
      intros ? away w first last. destruct (proj1 (weakly_chordal_iff G) wc) as [free cofree].
      pose proof P as (p0 & pl & _).
      assert (uv : adj G u v = true) by (rewrite <- p0, <- pl; apply co_adj; lia).
      assert (unshared : forall j, J j -> adj G (p i) j = true -> adj G (p (i + 1)) j = true -> False).
      { intros j [? [? ?]%orb_false_elim]%away a b.
        destruct (lemma_3 _ j j u v l p cofree P) with (i := i) as [n | n]; auto; unfold near in *.
        1, 2: rewrite orb_diag, misses; spell; rewrite ?negb_true_iff; congruence.
        all: rewrite adj_complement, ?a, ?b, andb_false_r in n; easy. }
      set (X z := z = p i \/ z = p (i + 1) \/ J z).
      assert (whole : walk G X (p i) (p (i + 1)) (S (S m))).
      { apply step with x; [| easy | apply walk_on with y]; unfold X; auto.
        apply (walk_wider _ _ _ _ _ _ w). auto. }
      apply walk_path in whole as (r & q & Q & _ & inside). pose proof Q as (q0 & qr & _).
      assert (in_J : forall k, 0 < k < r -> J (q k)).
      { intros k ?. destruct (inside k) as [e | [e |]]; [lia | | | easy];
        rewrite <- ?q0, <- ?qr in e; apply (path_distinct Q) in e; lia. }
      destruct r as [| [| [| r]]].
      - apply (path_distinct P i (i + 1)); [lia | congruence].
      - pose proof (path_adj Q 0 1 ltac:(lia)) as e. rewrite q0, qr, co_apart in e; lia.
      - apply (unshared (q 1)); [apply in_J | rewrite <- q0 | rewrite <- qr];
        try apply (path_adj Q); lia.
      - destruct (lemma_3 G u v _ _ _ q free Q) with (i := 1) as [n | n];
          auto; try (apply co_near; lia); try lia.
        + destruct (away (q 1)); [apply in_J; lia | congruence].
        + destruct (away (q (1 + 1))); [apply in_J; lia | congruence].
    Qed.
  End CoPath.

  (** J is connected, and R is the part of T outside N[J]. *)
  Record grown (T : nat -> bool) (J : nat -> Prop) (R : nat -> bool) := {
    connected : forall x y, J x -> J y -> exists m, walk G J x y m;
    within : forall z, R z = true -> T z = true;
    apart : forall j, J j -> j < order G /\ forall z, R z = true -> adj G j z = false;
    touching : forall z, T z = true -> R z = false -> J z \/ exists j, J j /\ adj G z j = true }.

  Definition on_rim (T R : nat -> bool) w :=
    T w && negb (R w) && existsb (fun z => R z && adj G w z) (vertices G).

  Lemma rim_touches T J R w : grown T J R -> on_rim T R w = true -> exists j, J j /\ adj G w j = true.
  Proof.
    intros g [? (z & _ & ?)%existsb_exists]%andb_prop.
    destruct (touching _ _ _ g w) as [j |]; [lia | lia | | easy].
    destruct (apart _ _ _ g w j) as [_ h]. specialize (h z). lia.
  Qed.

  Lemma grow T J R w : grown T J R -> on_rim T R w = true -> w < order G ->
    grown T (fun z => J z \/ z = w) (clear_of R w).
  Proof.
    intros g rim ?. destruct (rim_touches T J R w g rim) as (j & Jj & wj). unfold clear_of. split.
    - assert (old : forall x y, J x -> J y -> exists m, walk G (fun z => J z \/ z = w) x y m).
      { intros x y hx hy. destruct (connected _ _ _ g x y hx hy) as (m & h). exists m.
        apply (walk_wider _ _ _ _ _ _ h). auto. }
      intros x y [hx | ->] [hy | ->]; [auto | | | exists 0; constructor; auto].
      + destruct (old j x Jj hx) as (m & ?). exists (S m). apply walk_back, step with j; auto.
      + destruct (old j y Jj hy) as (m & ?). exists (S m). apply step with j; auto.
    - intros z ?. apply (within _ _ _ g). lia.
    - intros x [[? h]%(apart _ _ _ g) | ->]; (split; [easy |]); intros z ?; [apply h |]; lia.
    - intros z Tz ?. destruct (R z) eqn:Rz.
      + destruct (Nat.eq_dec z w); [auto |]. right. exists w. rewrite adj_sym. split; [auto | lia].
      + destruct (touching _ _ _ g z Tz Rz) as [| (x & ? & ?)]; eauto.
  Qed.

  (** Once the rim sees every edge of R, a co-pair of R is one of T. *)
  Lemma lift T J R u v : grown T J R ->
    (forall w a b, on_rim T R w = true -> w < order G -> ~ edge_in (clear_of R w) a b) ->
    co_pair_in R u v -> co_pair_in T u v.
  Proof.
    intros g sees [(Ru & Rv & uv) inner]. split; [repeat split; auto; now apply (within _ _ _ g) |].
    intros l p P in_T. destruct (le_lt_dec l 2) as [| long]; [easy |].
    destruct (last_below (fun i => negb (R (p i))) (S l)) as [all | (i & ? & out & later)].
    { apply (inner l p P). intros i ?. specialize (all i). lia. }
    exfalso. pose proof P as (p0 & pl & _).
    assert (i <> 0 /\ i <> l) as [] by (split; intros ->; rewrite ?p0, ?pl in out; lia).
    assert (rim : forall k, k <= l -> R (p k) = false -> on_rim T R (p k) = true).
    { intros k hk e. unfold on_rim. rewrite in_T, e by easy. apply existsb_exists.
      destruct (adj_true _ _ _ uv) as (? & ? & _).
      destruct (orb_prop _ _ (co_near P long k hk)); [exists u | exists v];
      (split; [now apply in_vertices | lia]). }
    destruct i as [| i]; [easy |]. rewrite <- Nat.add_1_r in *. destruct (R (p i)) eqn:before.
    - apply (sees (p (i + 1)) (p i) (p (i + 2))); [apply rim; lia | apply (path_vertex P); lia |].
      apply (co_misses P long); [lia | easy |]. specialize (later (i + 2)). lia.
    - destruct (rim_touches T J R (p i) g) as (x & Jx & ?); [apply rim; lia |].
      destruct (rim_touches T J R (p (i + 1)) g) as (y & Jy & e); [apply rim; lia |].
      destruct (connected _ _ _ g x y Jx Jy) as (m & w). rewrite adj_sym in e.
      apply (not_two_in_a_row P long J i x y m); auto; [lia |].
      intros j [? h]%(apart _ _ _ g). unfold near. now rewrite !h.
  Qed.

  Lemma has_co_pair_in n : forall T a b, size T < n -> edge_in T a b -> exists u v, co_pair_in T u v.
  Proof.
    induction n as [| n smaller]; [easy |]. intros T a b ? edge.
    assert (from : forall k R J a b, size R < k -> size R < n -> grown T J R -> edge_in R a b ->
      exists u v, co_pair_in T u v).
    { induction k as [| k IH]; [easy |]. intros R J c d ? ? g cd.
      destruct (missed_edge (on_rim T R) R) as [(w & x & y & rim & ? & xy) | sees].
      - assert (size (clear_of R w) < size R).
        { apply andb_prop in rim as [_ (z & ? & ?)%existsb_exists].
          apply filter_shorter with z; unfold clear_of; auto; lia. }
        apply (IH (clear_of R w) (fun z => J z \/ z = w) x y); auto using grow; lia.
      - destruct (smaller R c d) as (u & v & ?); auto. exists u, v. now apply (lift T J R). }
    destruct (missed_edge T T) as [(w & x & y & ? & ? & xy) | sees].
    - assert (size (clear_of T w) < size T).
      { apply filter_shorter with w; unfold clear_of; rewrite ?in_vertices; auto; lia. }
      apply (from n (clear_of T w) (eq w) x y); auto; try lia. unfold clear_of. split.
      + intros ? ? <- <-. exists 0. now constructor.
      + lia.
      + intros ? <-. split; [easy | lia].
      + intros z ? ?. destruct (Nat.eq_dec w z); [auto |]. right. exists w. rewrite adj_sym. lia.
    - exists a, b. split; [easy |]. intros l p P in_T. destruct (le_lt_dec l 2) as [| long]; [easy |].
      destruct (sees (p 1) (p 0) (p 2)); [apply in_T; lia | apply (path_vertex P); lia |].
      apply (co_misses P long T 0); [| apply in_T ..]; lia.
  Qed.

  Theorem has_co_pair a b : adj G a b = true -> exists u v, co_pair G u v.
  Proof.
    intros ab. destruct (has_co_pair_in (S (size (fun _ => true))) (fun _ => true) a b)
      as (u & v & (_ & _ & uv) & h); [lia | easy |].
    exists u, v. split; [now apply edge_co | eauto].
  Qed.
End Handles.

Theorem has_two_pair G a b : weakly_chordal G -> non_edge G a b -> exists u v, two_pair G u v.
Proof.
  intros wc%weakly_chordal_complement [? ?].
  destruct (has_co_pair _ wc a b) as (u & v & [? e] & short); [rewrite adj_complement; lia |].
  rewrite complement_twice in e. exists u, v. split; [easy |]. intros l p (? & ? & h).
  apply (short l p). split; [easy |]. split; [easy |]. intros i j. rewrite complement_twice. apply h.
Qed.
