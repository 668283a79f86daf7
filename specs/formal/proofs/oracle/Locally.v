(** optima.py: the checker of a heaviest clique's local proof. *)

From WCG Require Export Weights.

Lemma each_rule {X Y} (g : X -> Y) items f : (forall x, In x items -> returns (f x) (eq (g x))) ->
  returns (each items f) (eq (map g items)).
Proof.
  induction items as [| x rest IH]; [easy |]. intros h. simpl.
  apply (then_ (h x (or_introl eq_refl))). intros ? <-.
  apply (then_ (IH (fun y i => h y (or_intror i)))). now intros ? <-.
Qed.

Lemma total_perm xs ys : Permutation xs ys -> total xs = total ys.
Proof. induction 1; simpl; lia. Qed.

(** A sum over a set does not depend on the order in which Python goes through it. *)
Lemma total_over (f : nat -> Z) members p k : NoDup members ->
  (forall x, In x members <-> (0 <= x < Z.of_nat k)%Z /\ p (Z.to_nat x) = true) ->
  total (map (fun x => f (Z.to_nat x)) members) = total (map f (filter p (seq 0 k))).
Proof.
  intros once same. rewrite <- (map_map Z.to_nat f). apply total_perm, Permutation_map, NoDup_Permutation.
  - apply (NoDup_map_inv Z.of_nat). rewrite map_map, (map_ext_in _ (fun x => x)), map_id; [easy |].
    intros x ?%same. lia.
  - apply NoDup_filter, seq_NoDup.
  - intros v. rewrite filter_In, in_seq, in_map_iff. split.
    + intros (x & <- & []%same). split; [lia | easy].
    + intros []. exists (Z.of_nat v). rewrite same, Nat2Z.id. repeat split; (easy || lia).
Qed.

Lemma covered_by_index v : forall counts parts, length counts = length parts ->
  covered v counts parts = total (map (fun i => nth i counts 0%Z)
    (filter (fun i => mem v (nats (nth i parts []))) (seq 0 (length parts)))).
Proof.
  unfold covered. induction counts as [| c counts IH]; intros [| p parts] ?; try easy.
  cbn [length seq combine map total fold_right]. fold total. rewrite IH by (simpl in *; lia).
  rewrite <- seq_shift. generalize (seq 0 (length parts)). intros l.
  assert (shift : total (map (fun i => nth i (c :: counts) 0%Z)
      (filter (fun i => mem v (nats (nth i (p :: parts) []))) (map S l))) =
    total (map (fun i => nth i counts 0%Z) (filter (fun i => mem v (nats (nth i parts []))) l))).
  { clear. induction l as [| i l IH]; [easy |]. cbn [map filter]. change (nth (S i) (p :: parts) []) with (nth i parts []).
    destruct (mem v _); [| easy]. cbn [map total fold_right]. fold total. now rewrite IH. }
  rewrite <- shift. cbn [filter]. change (nth 0 (p :: parts) []) with p. now destruct (mem v (nats p)).
Qed.

Lemma mem_nats G xs x : (forall y, In y xs -> vertex G y) -> (0 <= x)%Z ->
  mem (Z.to_nat x) (nats xs) = true <-> In x xs.
Proof.
  intros inside ?. rewrite mem_In. split; [| apply in_map].
  intros (y & ? & hy)%in_map_iff. replace x with y; [easy |]. apply inside in hy. unfold vertex in hy. lia.
Qed.

Lemma bounded_ok g G weights near p counts parts best : holds g G -> length weights = order G ->
  (forall x, In x near <-> vertex G x /\ p (Z.to_nat x) = true) ->
  decides (Oracle._is_bounded' g weights near counts parts best) (bounded G weights p counts parts best).
Proof.
  intros h lw is_near. unfold Oracle._is_bounded', bounded.
  destruct (Z.eqb_spec (len counts) (len parts)) as [lc |]; [| split; [easy | unfold len in *; lia]].
  cbn [negb]. apply always_bind.
  eapply then_; [apply (all_of_rule (Z.le 0)); intros x _; apply Z.leb_le |]. intros answer signs.
  cbv beta in signs. rewrite <- Forall_forall in signs. fold (naturals counts) in signs.
  destruct answer; [| simpl; intuition easy]. cbn [always negb].
  eapply then_; [apply (all_of_rule (none_linked G)); intros; apply decides_through, (independent_ok h) |].
  intros answer sets. cbv beta in sets.
  assert (independent : answer = true <->
    Forall (fun class => naturals class /\ clique (complement G) (nats class)) parts).
  { rewrite sets, Forall_forall. setoid_rewrite none_linked_complement. now setoid_rewrite all_linked_iff. }
  destruct answer; [| simpl; intuition easy]. cbn [negb]. pose proof (proj1 sets eq_refl) as apart.
  intros ks _ same. cbn [bind]. rewrite (each_pure (fun v => (v, []))) by easy. cbn [bind].
  apply for_rule with (I := fun done d => keys d = ks /\ forall v i, In v near ->
    In i (value d v) <-> In i done /\ In v (nth (Z.to_nat i) parts [])).
  - split; [apply (keys_map (fun _ => [])) |]. intros v i ?%same. now rewrite (value_map (fun _ => [])).
  - intros done i rest d next [_ ?]%range_position [its so_far] go_on.
    rewrite (index_at parts i []) by easy. cbn [bind]. intros vs _ listed. cbn [bind].
    setoid_rewrite in_intersection in listed.
    apply for_rule with (I := fun seen e => keys e = ks /\ forall v j,
      In j (value e v) <-> In j (value d v) \/ j = i /\ In v seen).
    + split; [easy |]. simpl. tauto.
    + intros seen v later e again -> [its' before] go_on'.
      destruct (add_at_ok e v i) as (e' & -> & ? & added); [rewrite its'; apply same, listed, in_elt |].
      apply go_on'. split; [congruence |]. intros u j. rewrite added, before, in_app_iff. simpl. intuition.
    + intros e [? after]. apply go_on. split; [easy |]. intros v j ?.
      rewrite after, so_far, listed, in_app_iff by easy. simpl. intuition (subst; auto).
  - intros d [its all] vs once listed. cbn [bind].
    eapply then_.
    { apply (each_rule (fun v => nth (Z.to_nat v) weights 0 - covered (Z.to_nat v) counts parts)%Z).
      intros v hv%listed. pose proof (proj1 (proj1 (is_near v) hv)) as inside. unfold vertex in inside.
      rewrite (index_at weights v 0%Z) by (unfold len; lia). unfold get.
      rewrite (proj2 (has_In (keys d) v)) by (rewrite its; now apply same). cbn [bind].
      intros js once' holders. setoid_rewrite (all v _ hv) in holders. setoid_rewrite in_range in holders.
      cbn [bind]. rewrite (each_pure (fun i => nth (Z.to_nat i) counts 0%Z)).
      2: { intros i []%holders. now rewrite (index_at counts i 0%Z) by lia. }
      cbn [bind always]. f_equal. rewrite covered_by_index by (unfold len in *; lia). symmetry.
      apply (total_over (fun i => nth i counts 0%Z)); [easy |]. intros i. rewrite holders. fold (len parts).
      split; intros [? ?]; (split; [easy |]); apply (mem_nats G) with (x := v); try (easy || lia);
      apply apart, nth_In; unfold len in *; lia. }
    intros ? <-. rewrite (each_pure (Z.max 0)).
    2: { intros x _. destruct (Z.leb_spec 0 x); simpl; f_equal; lia. }
    cbn [bind always]. rewrite map_map, Z.leb_le. change sum with total.
    rewrite (total_over (fun v => Z.max 0 (nth v weights 0 - covered v counts parts))%Z vs p (order G) once).
    + unfold len in lc. split; [| easy]. intros ?. repeat split; [lia | now apply signs | now apply independent | easy].
    + intros x. now rewrite listed, is_near.
Qed.

Lemma firstn_snoc {X} (default : X) : forall k xs, k < length xs ->
  firstn (S k) xs = firstn k xs ++ [nth k xs default].
Proof.
  induction k as [| k IH]; intros [| x xs] ?; try easy. rewrite !firstn_cons, IH; [easy | simpl in *; lia].
Qed.

Lemma near_iff G groups i x : parted G groups -> i < length groups ->
  (In x (nth i groups []) \/ exists u, In u (nth i groups []) /\ linked G u x) /\
  ~ In x (concat (firstn i groups)) <-> vertex G x /\ near_group G groups i (Z.to_nat x) = true.
Proof.
  intros p small. pose proof (proj2 (part_different G groups _ p (nth_In _ [] small))) as inside.
  assert (earlier : forall y, In y (concat (firstn i groups)) -> vertex G y).
  { intros y ?. apply p. rewrite <- (firstn_skipn i groups), concat_app. auto using in_or_app. }
  unfold near_group. rewrite andb_true_iff, negb_true_iff, <- not_true_iff_false, existsb_exists. split.
  - intros [near new]. assert (hx : vertex G x).
    { destruct near as [| (u & _ & ?%linked_vertices)]; [auto | easy]. }
    rewrite (mem_nats G _ x earlier) by apply hx. do 2 (split; try easy).
    destruct near as [? | (u & ? & _ & ?)]; [exists (Z.to_nat x) | exists (Z.to_nat u)];
    (split; [now apply in_map | lia]).
  - intros (hx & (? & (u & <- & hu)%in_map_iff & near) & new).
    rewrite (mem_nats G _ x earlier) in new by apply hx. split; [| easy].
    pose proof (inside u hu). unfold vertex in *. apply orb_true_iff in near as [| ].
    + left. now replace x with u by lia.
    + right. exists u. now repeat split.
Qed.

Lemma check_ok n edges weights groups counts classes K : valid_graph n edges ->
  decides (Oracle.check_weighted_clique_locally n edges weights groups counts classes K)
    (valid_local_proof (graph_of n edges) weights groups counts classes K).
Proof.
  intros valid. apply (then_ (build_ok n edges valid)).
  assert (size : n = Z.of_nat (order (graph_of n edges))) by (symmetry; apply Z2Nat.id, valid).
  revert size. generalize (graph_of n edges). intros G -> g h. cbv zeta.
  apply always_weaken with (E := fun _ => False) (P := fun answer => answer = true <->
    length weights = order G /\ length counts = length groups /\ length classes = length groups /\
    parted G groups /\ all_linked G K /\ forall i, i < length groups ->
    bounded G weights (near_group G groups i) (nth i counts []) (nth i classes []) (weight_of weights (nats K)));
  [| intros ?; unfold valid_local_proof; now rewrite parted_iff, all_linked_iff | easy].
  destruct (Z.eqb_spec (len weights) (Z.of_nat (order G))) as [lw |]; [| split; [easy | unfold len in *; lia]].
  destruct (Z.eqb_spec (len counts) (len groups)) as [lc |]; [| split; [easy | unfold len in *; lia]].
  destruct (Z.eqb_spec (len classes) (len groups)) as [ll |]; [| split; [easy | unfold len in *; lia]].
  cbn [negb bind]. apply (then_ (partition_ok h groups)). intros [|] p; [| simpl; intuition easy].
  cbn [negb]. apply always_bind, (then_ (clique_ok h K)). intros [|] c; [| simpl; intuition easy].
  cbn [negb always]. pose proof (proj1 p eq_refl) as parts. pose proof (proj1 c eq_refl) as joined. clear p c.
  rewrite (each_pure (fun v => nth (Z.to_nat v) weights 0%Z)).
  2: { intros v hv%joined. unfold vertex in hv. now rewrite (index_at weights v 0%Z) by lia. }
  cbn [bind]. replace (sum _) with (weight_of weights (nats K)) by (unfold weight_of, nats; now rewrite map_map).
  apply for_rule with (I := fun done gone => gone = concat (firstn (length done) groups) /\
    forall i, i < length done ->
    bounded G weights (near_group G groups i) (nth i counts []) (nth i classes []) (weight_of weights (nats K))).
  - now split.
  - intros done i rest gone next [-> ?]%range_position [-> so_far] go_on.
    assert (small : length done < length groups) by (unfold len in *; lia).
    rewrite (index_at groups _ []), (index_at counts _ []), (index_at classes _ []) by lia.
    replace (Z.to_nat (len done)) with (length done) by (unfold len; lia). cbn [bind].
    apply for_rule with (I := fun seen near => forall x, In x near <->
      In x (nth (length done) groups []) \/ exists u, In u seen /\ linked G u x).
    + simpl. firstorder.
    + intros seen v later near again e before go_on'. assert (hv : vertex G v).
      { apply (part_different G groups _ parts (nth_In _ [] small)). rewrite e. apply in_elt. }
      rewrite (get_ok h v hv). apply go_on'. intros x. rewrite in_app_iff, before, (its_rows _ _ h) by easy.
      setoid_rewrite in_app_iff. simpl. clear. firstorder (subst; auto).
    + intros near all. eapply then_.
      { apply (bounded_ok g G weights _ (near_group G groups (length done))); [easy | unfold len in *; lia |].
        intros x. rewrite in_difference, all. now apply near_iff. }
      intros [|] e; [| split; [easy | intros (_ & _ & _ & _ & _ & each); now apply e, each]].
      apply go_on. rewrite app_length, Nat.add_1_r. split.
      * rewrite (firstn_snoc []), concat_app by easy. simpl. now rewrite app_nil_r.
      * intros i ?. destruct (Nat.eq_dec i (length done)) as [-> |]; [now apply e | apply so_far; lia].
  - intros gone [_ all]. rewrite range_length in all. unfold len in *. split; [intros _ | easy].
    do 3 (split; [lia |]). do 2 (split; [easy |]). intros i ?. apply all. lia.
Qed.

Lemma total_within (f : nat -> Z) K : (forall v, 0 <= f v)%Z -> NoDup K ->
  forall X, incl K X -> (total (map f K) <= total (map f X))%Z.
Proof.
  intros signs. induction 1 as [| x K out _ IH]; intros X inside.
  - clear inside. induction X as [| y X IH]; [easy |]. specialize (signs y). simpl in *. lia.
  - destruct (in_split x X (inside x (or_introl eq_refl))) as (before & after & ->).
    rewrite <- (total_perm _ _ (Permutation_map f (Permutation_middle before after x))). simpl.
    apply Z.add_le_mono_l, IH. intros y hy. specialize (inside y (or_intror hy)).
    rewrite in_app_iff in *. simpl in inside. intuition congruence.
Qed.

Lemma bounded_cliques G weights near counts classes best K : bounded G weights near counts classes best ->
  clique G K -> (forall v, In v K -> near v = true) -> (weight_of weights K <= best)%Z.
Proof.
  intros (_ & signs & sets & bound) is_clique all.
  set (rest := fun v => Z.max 0 (nth v weights 0 - covered v counts classes)%Z) in *.
  set (shares := map (fun v => covered v counts classes) (vertices G)).
  assert (share : forall v, v < order G -> nth v shares 0%Z = covered v counts classes).
  { intros v ?. unfold shares, vertices. rewrite (nth_indep _ _ (covered 0 counts classes)).
    - now rewrite (map_nth (fun v => covered v counts classes)), seq_nth.
    - now rewrite map_length, seq_length. }
  assert (weight_of shares K <= total counts)%Z.
  { apply (weak_duality G) with classes; try easy; [revert sets; now apply Forall_impl | now intros v ->%share]. }
  destruct is_clique as (once & inside & _).
  assert (total (map rest K) <= total (map rest (filter near (vertices G))))%Z.
  { apply total_within; [unfold rest; lia | easy |]. intros v ?. apply filter_In. auto. }
  enough (weight_of weights K <= weight_of shares K + total (map rest K))%Z by lia.
  clear - inside share. unfold weight_of. induction K as [| x K IH]; [easy |]. simpl.
  apply incl_cons_inv in inside as [?%in_vertices%share ?%IH]. unfold rest at 1. lia.
Qed.

Lemma first_group (K : list nat) : forall groups x, In x K -> In x (nats (concat groups)) ->
  exists i u, i < length groups /\ In u K /\ In u (nats (nth i groups [])) /\
    forall v, In v K -> ~ In v (nats (concat (firstn i groups))).
Proof.
  induction groups as [| group rest IH]; [easy |]. intros x hx listed.
  destruct (existsb (fun u => mem u (nats group)) K) eqn:met.
  - apply existsb_exists in met as (u & ? & ?%mem_In). exists 0, u. simpl. repeat split; auto. lia.
  - assert (out : forall v, In v K -> ~ In v (nats group)).
    { intros v ? ?%mem_In. apply not_true_iff_false in met. apply met, existsb_exists. eauto. }
    unfold nats in *. simpl in listed. rewrite map_app, in_app_iff in listed.
    destruct (IH x hx) as (i & u & ? & ? & ? & none); [firstorder |].
    exists (S i), u. simpl. repeat split; auto; [lia |]. intros v ?. rewrite map_app, in_app_iff. firstorder.
Qed.

Lemma is_optimal G weights groups counts classes K : valid_local_proof G weights groups counts classes K ->
  forall other, clique G other -> (weight_of weights other <= weight_of weights (nats K))%Z.
Proof.
  intros (_ & _ & _ & [_ parts] & [_ own] & all) other is_clique. destruct other as [| x others] eqn:e.
  - destruct groups as [| group rest].
    + apply Permutation_nil in parts. destruct own as (_ & inside & _). rewrite parts in inside.
      now rewrite (incl_l_nil inside).
    + apply (bounded_cliques _ _ _ _ _ _ _ (all 0 (Nat.lt_0_succ _))); easy.
  - assert (hx : In x other) by (rewrite e; now left). rewrite <- e in *. clear e.
    destruct (first_group other groups x hx) as (i & u & small & hu & ? & none).
    { rewrite parts. now apply is_clique. }
    apply (bounded_cliques _ _ _ _ _ _ _ (all i small) is_clique). intros v hv. apply andb_true_iff. split.
    + apply existsb_exists. exists u. split; [easy |]. destruct (Nat.eqb_spec u v); [easy |]. now apply is_clique.
    + apply negb_true_iff, not_true_iff_false. rewrite mem_In. auto.
Qed.
