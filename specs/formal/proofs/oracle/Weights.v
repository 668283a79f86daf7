(** optima.py: the checkers of heaviest cliques and independent sets. *)

From WCG Require Export Optima.

Lemma index_at {X} (xs : list X) i default : (0 <= i < len xs)%Z ->
  index xs i = Return (nth (Z.to_nat i) xs default).
Proof.
  unfold index, len. intros ?. destruct (Z.ltb_spec i 0); [lia |]. destruct (Z.ltb_spec i 0); [lia |].
  now rewrite (nth_error_nth' xs default) by lia.
Qed.

Lemma store_ok xs i x : (0 <= i < len xs)%Z -> exists ys, store xs i x = Return ys /\
  length ys = length xs /\ forall j, nth j ys 0%Z = if j =? Z.to_nat i then x else nth j xs 0%Z.
Proof.
  intros ?. unfold store. rewrite (index_at xs i 0%Z) by easy. destruct (Z.ltb_spec i 0); [lia |].
  eexists. split; [reflexivity |]. assert (small : Z.to_nat i < length xs) by (unfold len in *; lia).
  revert small. generalize (Z.to_nat i). clear. induction xs as [| y xs IH]; [easy |].
  intros [| k] ?; [split; [easy | now intros []] |]. simpl length in *.
  destruct (IH k) as [e at_]; [lia |]. split; [simpl in *; lia | intros [| j]; [easy | apply at_]].
Qed.

Lemma range_position done i rest k : range 0 k = done ++ i :: rest -> i = len done /\ (0 <= i < k)%Z.
Proof.
  intros e. split; [| apply in_range; rewrite e; apply in_elt].
  rewrite <- (nth_middle done rest i (0 + Z.of_nat 0)%Z), <- e. unfold range.
  rewrite (map_nth (fun i => (0 + Z.of_nat i)%Z)), seq_nth; [easy |].
  rewrite <- (range_length 0 k), e, app_length. simpl. lia.
Qed.

Lemma covered_step v : forall k counts parts, k < length parts -> length counts = length parts ->
  covered v (firstn (S k) counts) parts =
  (covered v (firstn k counts) parts + if mem v (nats (nth k parts [])) then nth k counts 0 else 0)%Z.
Proof.
  unfold covered. induction k as [| k IH]; intros [| c counts] [| p parts] ? ?; try easy.
  - simpl. lia.
  - simpl length in *. rewrite !firstn_cons. cbn [combine map total fold_right nth]. fold total.
    rewrite IH by lia. lia.
Qed.

Definition matched G weights counts parts K :=
  length weights = order G /\ length counts = length parts /\ naturals counts /\
  (forall v, v < order G -> covered v counts parts = nth v weights 0%Z) /\
  total counts = weight_of weights (nats K).

Lemma matched_ok G weights counts parts K : (forall p, In p parts -> different G p) -> different G K ->
  decides (Oracle._is_matched' (Z.of_nat (order G)) weights counts parts K) (matched G weights counts parts K).
Proof.
  intros sets [_ inside]. unfold Oracle._is_matched', matched. set (n := Z.of_nat (order G)).
  destruct (Z.eqb_spec (len weights) n) as [lw |]; [| split; [easy | unfold len in *; lia]].
  destruct (Z.eqb_spec (len counts) (len parts)) as [lc |]; [| split; [easy | unfold len in *; lia]].
  cbn [negb bind]. apply always_bind.
  eapply then_; [apply (all_of_rule (Z.le 0)); intros x _; apply Z.leb_le |]. intros answer signs.
  cbv beta in signs. rewrite <- Forall_forall in signs. fold (naturals counts) in signs.
  destruct answer; [| simpl; intuition easy].
  cbn [always negb]. rewrite (each_pure (fun _ => 0%Z)) by easy. cbn [bind].
  apply for_rule with (I := fun done table => len table = n /\
    forall v, nth v table 0%Z = covered v (firstn (length done) counts) parts).
  - split; [unfold len; rewrite map_length, range_length; lia |]. intros v.
    exact (map_nth (fun _ : Z => 0%Z) _ 0%Z v).
  - intros done i rest table next [-> ?]%range_position [size so_far] go_on.
    rewrite (index_at parts _ []), (index_at counts _ 0%Z) by lia. unfold len at 1 2. rewrite Nat2Z.id.
    cbn [bind]. set (part := nth _ parts []). set (count := nth _ counts 0%Z).
    destruct (sets part) as [once vertices]; [apply nth_In; unfold len in *; lia |].
    apply for_rule with (I := fun seen table' => len table' = n /\
      forall v, nth v table' 0%Z = (nth v table 0 + if mem v (nats seen) then count else 0)%Z).
    + split; [easy |]. simpl. lia.
    + intros seen x later table' again e [size' at_] go_on'.
      assert (hx : vertex G x) by (apply vertices; rewrite e; apply in_elt). unfold vertex in hx.
      rewrite (index_at table' x 0%Z) by lia. cbn [bind].
      destruct (store_ok table' x (nth (Z.to_nat x) table' 0 + count)%Z) as (new & -> & ? & stored); [lia |].
      apply go_on'. split; [unfold len in *; lia |]. intros v. rewrite stored, !at_.
      unfold nats, mem. rewrite map_app, existsb_app. simpl. fold (nats seen) (mem v (nats seen)).
      destruct (Nat.eqb_spec v (Z.to_nat x)) as [-> |]; [| now rewrite orb_false_r].
      fold (mem (Z.to_nat x) (nats seen)). rewrite orb_true_r.
      destruct (mem _ (nats seen)) eqn:twice; [exfalso | lia].
      apply mem_In, in_map_iff in twice as (y & ? & hy). rewrite e in once, vertices.
      apply (NoDup_remove_2 _ _ _ once), in_or_app. left. replace x with y; [easy |].
      specialize (vertices y (in_or_app _ _ _ (or_introl hy))). unfold vertex in vertices. lia.
    + intros table' [? at_]. apply go_on. split; [easy |]. intros v.
      rewrite at_, so_far, app_length, Nat.add_1_r, covered_step; [easy | unfold len in *; lia ..].
  - intros table [size all]. rewrite range_length, firstn_all2 in all by (unfold len in *; lia).
    eapply then_.
    { apply (all_of_rule (fun v => covered (Z.to_nat v) counts parts = nth (Z.to_nat v) weights 0%Z)).
      intros v ?%in_range. rewrite (index_at table v 0%Z), (index_at weights v 0%Z), all by lia. apply Z.eqb_eq. }
    intros is_cover meaning. cbv zeta.
    assert (cover : is_cover = true <-> forall v, v < order G -> covered v counts parts = nth v weights 0%Z).
    { rewrite meaning. setoid_rewrite in_range. split; intros h v ?; [| apply h; lia].
      rewrite <- (Nat2Z.id v). apply h. lia. }
    destruct is_cover; [| split; [easy | now intros (_ & _ & _ & ?%cover & _)]].
    rewrite (each_pure (fun v => nth (Z.to_nat v) weights 0%Z)).
    2: { intros v hv%inside. unfold vertex in hv. now rewrite (index_at weights v 0%Z) by lia. }
    cbn [bind always]. rewrite Z.eqb_eq. unfold weight_of, nats. rewrite map_map. split; [| easy].
    intros ?. repeat split; try (unfold len in *; lia); [now apply signs | now apply cover | easy].
Qed.

Lemma none_linked_complement G vs : none_linked G vs <-> all_linked (complement G) vs.
Proof.
  split; intros [d all]; (split; [exact d |]); intros x y hx hy; specialize (all x y hx hy);
  apply d in hx, hy; rewrite linked_complement in *; pose proof (linked_vertices G x y); tauto.
Qed.

Lemma all_linked_complement G vs : all_linked G vs <-> none_linked (complement G) vs.
Proof.
  split; intros [d all]; (split; [exact d |]); intros x y hx hy; specialize (all x y hx hy);
  apply d in hx, hy; rewrite linked_complement in *; pose proof (linked_or_not G x y); tauto.
Qed.

(** The body that both checkers have. *)
Lemma three_tests G n weights counts parts K each last : n = Z.of_nat (order G) ->
  (forall part, decides (each part) (none_linked G part)) -> decides last (all_linked G K) ->
  decides (a <- all_of parts (fun p => t <- each p ;; Return t) ;;
           b <- (if a then t <- last ;; Return t else Return false) ;;
           c <- (if b then t <- Oracle._is_matched' n weights counts parts K ;; Return t else Return false) ;; Return c)
    (valid_weighted_optimum G weights counts parts K).
Proof.
  intros -> one two. apply (@decides_iff _
    ((forall p, In p parts -> none_linked G p) /\ all_linked G K /\ matched G weights counts parts K)).
  - eapply then_; [apply (all_of_rule (none_linked G)); intros; apply decides_through, one |].
    intros [|] e; [| simpl; intuition easy]. pose proof (proj1 e eq_refl) as sets. eapply decides_iff.
    + apply decides_and; [apply decides_through, two |]. intros [? _].
      apply decides_through, matched_ok; [now intros p []%sets | easy].
    + tauto.
  - unfold valid_weighted_optimum. rewrite Forall_forall. setoid_rewrite none_linked_complement.
    now setoid_rewrite all_linked_iff.
Qed.

Lemma check_clique_ok n edges weights counts classes K : valid_graph n edges ->
  decides (Oracle.check_weighted_clique n edges weights counts classes K)
    (valid_weighted_optimum (graph_of n edges) weights counts classes K).
Proof.
  intros valid. apply (then_ (build_ok n edges valid)). intros g h.
  apply three_tests; [symmetry; apply Z2Nat.id, valid | apply (independent_ok h) | apply (clique_ok h)].
Qed.

Lemma check_independent_ok n edges weights counts cliques S : valid_graph n edges ->
  decides (Oracle.check_weighted_independent_set n edges weights counts cliques S)
    (valid_weighted_optimum (complement (graph_of n edges)) weights counts cliques S).
Proof.
  intros valid. apply (then_ (build_ok n edges valid)). intros g h.
  apply three_tests; [symmetry; apply Z2Nat.id, valid | |].
  - intros part. exact (decides_iff (clique_ok h part) (all_linked_complement _ _)).
  - exact (decides_iff (independent_ok h S) (none_linked_complement _ _)).
Qed.

(** A clique meets an independent set at most once. *)
Lemma meets_once G K X count : clique G K -> clique (complement G) X -> (0 <= count)%Z ->
  (total (map (fun v => if mem v X then count else 0) K) <= count)%Z.
Proof.
  intros (once & _ & joined) (_ & _ & apart) ?. induction once as [| x K out _ IH]; [easy |]. simpl.
  destruct (mem x X) eqn:hx; [| apply IH; intros; apply joined; simpl; auto].
  enough (total (map (fun v => if mem v X then count else 0%Z) K) = 0%Z) by lia.
  assert (none : forall y, In y K -> mem y X = false).
  { intros y hy. apply not_true_iff_false. intros ?%mem_In. apply mem_In in hx.
    assert (ne : x <> y) by congruence. specialize (apart x y hx ltac:(easy) ne).
    rewrite adj_complement, joined in apart by (simpl; auto). lia. }
  clear - none. induction K as [| y K IH]; [easy |]. simpl in *. rewrite none, IH; auto.
Qed.

Lemma weak_duality G weights K : clique G K -> forall counts classes, naturals counts ->
  Forall (fun class => clique (complement G) (nats class)) classes ->
  (forall v, v < order G -> (nth v weights 0 <= covered v counts classes)%Z) ->
  (weight_of weights K <= total counts)%Z.
Proof.
  intros is_clique counts classes signs sets cover.
  apply Z.le_trans with (total (map (fun v => covered v counts classes) K)).
  { destruct is_clique as (_ & inside & _). unfold weight_of. induction K as [| x K IH]; [easy |]. simpl.
    apply incl_cons_inv in inside as [?%in_vertices%cover ?%IH]. lia. }
  clear cover. assert (zero : total (map (fun _ => 0%Z) K) = 0%Z) by (clear; now induction K).
  revert classes sets. induction signs as [| count counts ? signs IH]; intros classes sets.
  { unfold covered. simpl. lia. }
  destruct sets as [| class classes independent sets].
  { specialize (IH [] (Forall_nil _)). unfold covered in *. rewrite combine_nil in IH. simpl in *. lia. }
  specialize (IH _ sets). pose proof (meets_once G K _ count is_clique independent ltac:(easy)).
  enough (total (map (fun v => covered v (count :: counts) (class :: classes)) K) =
    total (map (fun v => if mem v (nats class) then count else 0) K) +
    total (map (fun v => covered v counts classes) K))%Z by (simpl total at 2; lia).
  clear. induction K as [| x K IH]; [easy |]. cbn [map total fold_right]. fold total. rewrite IH.
  unfold covered. simpl. lia.
Qed.

Lemma is_optimal G weights counts classes K : valid_weighted_optimum G weights counts classes K ->
  (forall other, clique G other -> (weight_of weights other <= weight_of weights (nats K))%Z) /\
  (forall counts' classes', naturals counts' ->
     Forall (fun class => clique (complement G) (nats class)) classes' ->
     (forall v, v < order G -> (nth v weights 0 <= covered v counts' classes')%Z) ->
     (total counts <= total counts')%Z).
Proof.
  intros (sets & [_ is_clique] & _ & _ & signs & cover & e). split.
  - intros other ?. rewrite <- e. apply (weak_duality G) with classes; try easy.
    + revert sets. now apply Forall_impl.
    + now intros v ->%cover.
  - rewrite e. now apply weak_duality.
Qed.
