(** insertions.py: the searches through a new edge, and the loop round them. *)

From WCG Require Export Build.

(** The dictionary holds the subgraph that its keys induce. *)
Record partly g G := {
  key_vertex : forall x, In x (keys g) -> vertex G x;
  part_rows : forall x y, In x (keys g) -> (In y (value g x) <-> In y (keys g) /\ linked G x y) }.

Lemma holds_partly g G : holds g G -> partly g G.
Proof.
  intros h. split; [apply (in_keys h) |]. intros x y ?%(in_keys h).
  rewrite (its_rows _ _ h), (in_keys h) by easy. pose proof (linked_vertices G x y). tauto.
Qed.

Lemma get_key g x : In x (keys g) -> get g x = Return (value g x).
Proof. intros e%has_In. unfold get. now rewrite e. Qed.

Lemma neighbours_ok g vs : incl vs (keys g) -> returns (Oracle._neighbours' g vs)
  (fun found => forall y, In y found <-> exists x, In x vs /\ In y (value g x)).
Proof.
  intros inside order _ same. cbn [bind]. apply for_rule with
    (I := fun done found => forall y, In y found <-> exists x, In x done /\ In y (value g x)).
  - firstorder.
  - intros done x rest found next e so_far go_on.
    rewrite get_key by (apply inside, same; rewrite e; apply in_elt). apply go_on. intros y.
    rewrite in_app_iff, so_far. setoid_rewrite in_app_iff. simpl. clear. split.
    + intros [(z & ? & ?) | ?]; eauto 6.
    + intros (z & [| [<- | []]] & ?); eauto.
  - intros found h y. rewrite h. now setoid_rewrite same.
Qed.

Lemma walk_app G X x y z l m : walk G X x y l -> walk G X y z m -> walk G X x z (l + m).
Proof. induction 1; [easy | econstructor; eauto]. Qed.

Section Part.
  Context {g G} (p : partly g G) (fuel : nat) (plenty : order G + 2 <= fuel).

  Inductive reach (near : list Z) start : Z -> Prop :=
    | here : reach near start start
    | onward x y : reach near start x -> ~ In x near -> In y (value g x) -> reach near start y.

  Lemma reach_key near start y : In start (keys g) -> reach near start y -> In y (keys g).
  Proof. intros ?. induction 1 as [| x y _ ? _ i]; [easy | now apply (part_rows _ _ p) in i]. Qed.

  Lemma reach_trans near x y z : reach near x y -> reach near y z -> reach near x z.
  Proof. intros ?. induction 1; [easy | econstructor; eauto]. Qed.

  Definition unseen seen := length (filter (fun x => negb (has seen x)) (range 0 (Z.of_nat (order G)))).

  Lemma unseen_mono seen more : unseen (seen ++ more) <= unseen seen.
  Proof.
    unfold unseen, has. induction (range _ _) as [| x l IH]; [easy |]. simpl. rewrite existsb_app.
    destruct (existsb (Z.eqb x) seen), (existsb (Z.eqb x) more); simpl; lia.
  Qed.

  Lemma unseen_bound seen : unseen seen <= order G.
  Proof.
    apply Nat.le_trans with (length (range 0 (Z.of_nat (order G)))); [| rewrite range_length; lia].
    unfold unseen. induction (range _ _) as [| x l]; simpl; [| destruct (negb _); simpl]; lia.
  Qed.

  Lemma spread_ok near start : In start (keys g) -> ~ In start near ->
    returns (Oracle._spread' fuel g start near) (fun seen => forall y, In y seen <-> reach near start y).
  Proof.
    intros key out. apply while_rule with
      (I := fun '(layer, seen) => In start seen /\ (forall x, In x seen -> reach near start x) /\
         (forall x, In x layer -> In x seen /\ ~ In x near) /\
         forall x y, In x seen -> ~ In x near -> In y (value g x) -> In x layer \/ In y seen)
      (measure := fun '(layer, seen) => Nat.b2n (nonempty layer) + unseen seen).
    - intros [layer seen] next (? & sound & inner & closed) go_on. destruct (nonempty layer) eqn:e.
      2: { split; [auto |]. induction 1 as [| x y]; [easy |]. destruct (closed x y) as [i |]; auto.
           now apply empty_iff in i. }
      eapply then_; [apply neighbours_ok; intros x [?%sound _]%inner; eapply reach_key; eauto |].
      intros beyond spec. cbv zeta.
      assert (found : forall y, In y beyond -> reach near start y).
      { intros y (x & []%inner & ?)%spec. econstructor; eauto. }
      apply go_on.
      + split; [apply in_or_app; auto |]. split; [intros x []%in_app_or; auto |].
        split; intros x; [| intros y]; rewrite !in_difference, !in_app_iff; [tauto |].
        intros hx ? ?. destruct (In_dec Z.eq_dec x seen); [| tauto].
        destruct (closed x y); auto. right. right. apply spec. eauto.
      + destruct (difference (difference beyond seen) near) as [| y l] eqn:new; simpl.
        { pose proof (unseen_mono seen beyond). lia. }
        assert (In y (y :: l)) as i by now left. rewrite <- new, !in_difference in i.
        apply -> Nat.succ_lt_mono. apply filter_shorter with y.
        * intros z. unfold has. rewrite existsb_app. lia.
        * apply in_range, (key_vertex _ _ p), (reach_key near start); [easy | now apply found].
        * apply negb_true_iff, not_true_iff_false. now rewrite has_In.
        * apply negb_false_iff, has_In, in_or_app. tauto.
    - split; [now left |]. split; [intros x [<- | []]; constructor |].
      split; [intros x [<- | []] | intros x y]; simpl; auto.
    - pose proof (unseen_bound [start]). simpl. lia.
  Qed.

  Variables u v : Z.
  Hypotheses (key_u : In u (keys g)) (key_v : In v (keys g)) (joined : linked G u v).
  Let near := value g u ++ value g v.
  Let alone x y := difference (difference (value g x) (value g y)) [y].

  Lemma in_alone x y z : In x (keys g) -> In y (keys g) ->
    (In z (alone x y) <-> In z (keys g) /\ linked G x z /\ ~ linked G y z /\ y <> z).
  Proof. intros. unfold alone. rewrite !in_difference, !(part_rows _ _ p) by easy. simpl. tauto. Qed.

  Lemma in_near z : In z near <-> In z (keys g) /\ (linked G u z \/ linked G v z).
  Proof. unfold near. rewrite in_app_iff, !(part_rows _ _ p) by easy. tauto. Qed.

  (** All is well with the piece that is searched from here. *)
  Definition fine start := forall a b, reach near start a -> reach near start b ->
    In a (alone u v) -> In b (alone v u) -> In b (value g a).

  Definition missed z := adj G (Z.to_nat u) z = false /\ adj G (Z.to_nat v) z = false.

  Lemma reach_walk start y : In start (keys g) -> reach near start y ->
    exists l, walk G (fun z => z = Z.to_nat y \/ missed z) (Z.to_nat start) (Z.to_nat y) l.
  Proof.
    intros key. induction 1 as [| x y r [l w] out i]; [exists 0; constructor; auto |].
    apply reach_key in r; [| easy]. apply (part_rows _ _ p) in i; [| easy]. rewrite in_near in out.
    exists (S l). apply walk_on with (Z.to_nat x); [| apply i | auto]. apply (walk_wider _ _ _ _ _ _ w).
    intros z [-> |]; [right | auto]. assert (no : ~ (linked G u x \/ linked G v x)) by tauto.
    destruct i as [_ [? _]], joined as [? _]. unfold missed, linked in *. clear out w. lia.
  Qed.

  Lemma without_a_hole start : In start (keys g) -> hole_free G -> fine start.
  Proof.
    intros key free a b [l wa]%reach_walk [m wb]%reach_walk; try easy.
    rewrite !in_alone by easy. intros (? & ua & va & ?) (? & vb & ub & ?).
    apply (part_rows _ _ p); [easy |]. split; [easy |].
    destruct ua as [[? ?] ua], vb as [[? ?] vb], joined as [_ uv]. split; [easy |].
    destruct (adj G (Z.to_nat a) (Z.to_nat b)) eqn:ab; [easy | exfalso].
    assert (va' : adj G (Z.to_nat v) (Z.to_nat a) = false) by (apply not_true_iff_false; intros ?; now apply va).
    assert (ub' : adj G (Z.to_nat u) (Z.to_nat b) = false) by (apply not_true_iff_false; intros ?; now apply ub).
    assert (Z.to_nat a <> Z.to_nat b) by congruence.
    assert (Z.to_nat u <> Z.to_nat b) by (clear ua vb uv ab va' ub'; lia).
    assert (Z.to_nat v <> Z.to_nat a) by (clear ua vb uv ab va' ub'; lia).
    apply (close_path G (Z.to_nat a) (Z.to_nat b) 3
      (fun i => nth i [Z.to_nat a; Z.to_nat u; Z.to_nat v; Z.to_nat b] 0)
      (fun z => z = Z.to_nat a \/ z = Z.to_nat b \/ missed z) (m + l)); [| easy | | | easy].
    - apply short_path; [split; [| easy] | apply only_iff .. | easy].
      + apply adj_true in ua, vb. now apply distinct_true.
      + now rewrite adj_sym, (adj_sym G (Z.to_nat b)).
      + now rewrite adj_sym, (adj_sym G (Z.to_nat a)).
    - apply walk_app with (Z.to_nat start); [apply walk_back |]; eapply walk_wider; eauto; simpl; tauto.
    - intros z [| [| [| i]]] [| [| []]] ? ? bound; try easy; exfalso; clear - bound; lia.
  Qed.

  Definition no_hole_here := forall k c, hole G k c -> Z.of_nat (c 0) = u -> Z.of_nat (c 1) = v ->
    ~ forall i, i < k -> In (Z.of_nat (c i)) (keys g).

  Definition searched_from a := ~ incl (alone v u) (value g a) ->
    forall start, In start (value g a) -> ~ In start near -> fine start.

  Lemma all_searched : (forall a, In a (alone u v) -> searched_from a) -> no_hole_here.
  Proof.
    intros all k c h c0 c1 inside. pose proof (proj1 h).
    assert (links : forall i j, i < k -> j < k -> (linked G (Z.of_nat (c i)) (Z.of_nat (c j)) <-> beside k i j)).
    { intros. rewrite linked_nat. now apply hole_adj. }
    assert (rows : forall i j, i < k -> j < k -> (In (Z.of_nat (c j)) (value g (Z.of_nat (c i))) <-> beside k i j)).
    { intros i j hi hj. rewrite (part_rows _ _ p), links by auto. specialize (inside j hj). tauto. }
    assert (out : forall i, 3 <= i -> i + 2 <= k -> ~ In (Z.of_nat (c i)) near).
    { intros i ? ?. unfold near. rewrite in_app_iff, <- c0, <- c1, !rows by lia. unfold beside. lia. }
    assert (a : In (Z.of_nat (c (k - 1))) (alone u v)).
    { apply in_alone; try easy. split; [apply inside; lia |]. rewrite <- c0, <- c1, !links by lia.
      pose proof (hole_distinct h 1 (k - 1)). unfold beside. lia. }
    assert (b : In (Z.of_nat (c 2)) (alone v u)).
    { apply in_alone; try easy. split; [apply inside; lia |]. rewrite <- c0, <- c1, !links by lia.
      pose proof (hole_distinct h 0 2). unfold beside. lia. }
    assert (apart : ~ In (Z.of_nat (c 2)) (value g (Z.of_nat (c (k - 1))))).
    { rewrite rows by lia. unfold beside. lia. }
    assert (down : forall d, d + 4 <= k -> reach near (Z.of_nat (c (k - 2))) (Z.of_nat (c (k - 2 - d)))).
    { induction d as [| d IH]; intros; [rewrite Nat.sub_0_r; constructor |].
      apply (onward _ _ _ _ (IH ltac:(lia))); [apply out | apply rows; unfold beside]; lia. }
    apply apart, (all _ a) with (start := Z.of_nat (c (k - 2))); try easy.
    - intros sub. auto.
    - apply rows; unfold beside; lia.
    - apply out; lia.
    - apply (onward _ _ _ _ (here _ _)); [apply out | apply rows; unfold beside]; lia.
    - replace (c 2) with (c (k - 2 - (k - 4))) by (f_equal; lia). apply down. lia.
  Qed.

  Lemma on_a_hole_ok : returns (Oracle._is_on_a_hole' fuel g u v)
    (fun found => if found then ~ hole_free G else no_hole_here).
  Proof.
    unfold Oracle._is_on_a_hole'. rewrite !(get_key g u), !(get_key g v) by easy. cbn [bind iterate].
    fold near (alone u v) (alone v u). intros order _ same. cbn [bind].
    set (clean := fun searched => forall y, In y searched -> ~ In y near -> fine y).
    apply for_rule with (I := fun done searched => clean searched /\ forall a, In a done -> searched_from a).
    { now split. }
    2: { intros _ [_ all]. apply all_searched. now intros a ?%same%all. }
    intros done a rest searched next e [is_clean before] go_on.
    assert (key : In a (keys g)).
    { apply (in_alone u v); try easy. apply same. rewrite e. apply in_elt. }
    rewrite !(get_key g a) by easy. cbn [bind iterate]. destruct (subset _ _) eqn:sub; cbn [negb].
    { apply go_on. split; [easy |]. intros x [| [<- | []]]%in_app_or; [auto |].
      intros []. exact (proj1 (subset_iff _ _) sub). }
    intros starts _ among. cbn [bind].
    apply for_rule with (I := fun done searched => clean searched /\ forall s, In s done -> fine s).
    { now split. }
    2: { intros s [? all]. apply go_on. split; [easy |]. intros x [| [<- | []]]%in_app_or; [auto |].
         intros _ start ? ?. now apply all, among, in_difference. }
    clear go_on is_clean. intros earlier start later seen again e' [is_clean all] go_on.
    assert (In start (value g a) /\ ~ In start near) as [key' out].
    { apply in_difference, among. rewrite e'. apply in_elt. }
    apply (part_rows _ _ p _ _ key), proj1 in key'.
    destruct (has seen start) eqn:old; cbn [negb].
    { apply go_on. split; [easy |]. apply has_In in old. intros s [| [<- | []]]%in_app_or; auto. }
    apply (then_ (spread_ok near start key' out)). intros reached spec ends _ these. cbn [bind].
    eapply then_.
    { apply (all_of_rule (fun x => forall y, In y (intersection reached (alone v u)) -> In y (value g x))).
      intros x [_ []%in_alone]%these%in_intersection; try easy. rewrite get_key by easy. apply subset_iff. }
    intros answer meaning. assert (is_fine : answer = true <-> fine start).
    { rewrite meaning. unfold fine. setoid_rewrite these. setoid_rewrite in_intersection.
      setoid_rewrite spec. clear. split; [auto | intros h x [] y []; auto]. }
    destruct answer; cbn [negb]; [| now intros ?%(without_a_hole start key')%is_fine].
    assert (f : fine start) by now apply is_fine. apply go_on. split.
    - intros y [| r%spec]%in_app_or ?; [auto |]. intros x z ? ?. apply f; eapply reach_trans; eauto.
    - intros s [| [<- | []]]%in_app_or; auto.
  Qed.
End Part.

Lemma mirrored G k c : hole G k c -> hole G k (fun i => c (if i =? 0 then 0 else k - i)).
Proof.
  intros h. apply hole_intro; [apply h |]. intros i j ? ?.
  destruct (Nat.eqb_spec i 0), (Nat.eqb_spec j 0); rewrite (hole_adj h) by lia; unfold beside; by_cases.
Qed.

Lemma antihole_adj {G k c} : hole (complement G) k c -> forall i j, i < k -> j < k ->
  (adj G (c i) (c j) = true <-> i <> j /\ ~ beside k i j).
Proof.
  intros h i j hi hj. destruct (Nat.eq_dec i j) as [-> | ne]; [rewrite adj_irrefl; lia |].
  rewrite <- (hole_adj h), misses; try easy; try now apply (hole_vertex h).
  - destruct (adj G (c i) (c j)); simpl; intuition easy.
  - now intros ?%(hole_distinct h).
Qed.

Lemma five_is_a_hole G c : hole (complement G) 5 c -> hole G 5 (fun i => c (nth i [0; 2; 4; 1; 3] 0)).
Proof.
  intros h. apply hole_intro; [easy |].
  intros [| [| [| [| [| i]]]]] [| [| [| [| [| j]]]]] ? ?; try lia; simpl;
  rewrite (antihole_adj h) by lia; unfold beside; lia.
Qed.

Definition no_long_antihole G u v :=
  forall k d c, placed (complement G) (Z.to_nat u) (Z.to_nat v) k d c -> k = 5.

Lemma in_an_antihole_ok {g G} fuel u v : holds g G -> order G + 2 <= fuel -> linked G u v ->
  returns (Oracle._is_in_an_antihole' fuel g u v)
    (fun found => if found then ~ hole_free (complement G) else no_long_antihole G u v).
Proof.
  intros h plenty uv. destruct (linked_vertices _ _ _ uv) as (hu & hv & _).
  assert (rows : forall x y, In y (value g x) -> vertex G x -> vertex G y).
  { intros x y i ?. now apply (its_rows _ _ h), linked_vertices in i. }
  unfold Oracle._is_in_an_antihole'. rewrite !(get_ok h u), !(get_ok h v) by easy. cbn [bind].
  do 2 (eapply then_; [apply neighbours_ok; intros x [[? _]%in_difference _]%in_difference;
                       apply (in_keys h); eauto |]; intros ? ?).
  rename a into by_u, a0 into by_v, H into spec_u, H0 into spec_v.
  set (room := intersection _ _). intros order _ same. cbn [bind].
  assert (inside : forall x, In x room -> vertex G x).
  { intros x [[| (a & [[? _]%in_difference _]%in_difference & ?)%spec_u]%in_app_or _]%in_intersection; eauto. }
  set (row := fun x => difference (difference room (value g x)) [x]).
  rewrite (each_pure (fun x => (x, row x))) by (intros x ?%same%inside; now rewrite (get_ok h)).
  cbn [bind]. set (other := map _ order).
  assert (ks : forall x, In x (keys other) <-> In x room) by (unfold other; now rewrite keys_map).
  assert (p : partly other (complement G)).
  { split; [now intros x ?%ks%inside |]. intros x y hx%ks. rewrite ks. unfold other.
    rewrite value_map by now apply same. unfold row. apply inside in hx. specialize (inside y).
    rewrite !in_difference, (its_rows _ _ h), linked_complement by easy. simpl. tauto. }
  (* What a long antihole through u and v would show. *)
  assert (long : forall k d c, placed (complement G) (Z.to_nat u) (Z.to_nat v) k d c -> k <> 5 ->
    Z.of_nat (c 0) = u /\ In (Z.of_nat (c (k - 1))) (value g v) /\ forall i, i < k -> In (Z.of_nat (c i)) room).
  { intros k d c (hc & c0 & cd & ? & ?) ?. pose proof (proj1 hc).
    assert (eu : Z.of_nat (c 0) = u) by (unfold vertex in hu; lia).
    assert (ev : Z.of_nat (c d) = v) by (unfold vertex in hv; lia).
    assert (r : forall i j, i < k -> j < k ->
      (In (Z.of_nat (c j)) (value g (Z.of_nat (c i))) <-> i <> j /\ ~ beside k i j)).
    { intros i j hi ?. pose proof (hole_vertex hc i hi) as small. simpl in small.
      rewrite (its_rows _ _ h), linked_nat by (unfold vertex; lia). now apply antihole_adj. }
    assert (2 <= d).
    { rewrite <- eu, <- ev, linked_nat, (antihole_adj hc) in uv by lia. unfold beside in uv. lia. }
    assert (by_way : forall s t j i found, s < k -> t < k -> j < k -> i < k ->
      (forall y, In y found <-> exists x, In x (difference (difference (value g (Z.of_nat (c s)))
         (value g (Z.of_nat (c t)))) [Z.of_nat (c t)]) /\ In y (value g x)) ->
      s <> j /\ ~ beside k s j /\ beside k t j /\ j <> i /\ ~ beside k j i -> In (Z.of_nat (c i)) found).
    { intros s t j i found ? ? ? ? -> (? & ? & b & ? & ?). exists (Z.of_nat (c j)).
      rewrite !in_difference, !r by easy. repeat split; try tauto.
      intros [e%Nat2Z.inj%(hole_distinct hc) | []]; try easy. clear - e b H2. unfold beside in b. lia. }
    split; [easy |]. split; [rewrite <- ev; apply r; unfold beside; lia |].
    intros i ?. apply in_intersection. rewrite <- eu, <- ev in spec_u, spec_v |- *.
    rewrite !in_app_iff, !r by lia. clear r c0 cd eu ev inside same ks p uv rows hu hv plenty. split.
    - assert (i = 0 \/ i = 1 \/ i + 1 = k \/ 2 <= i <= k - 2) as [| [| [|]]] by lia;
        [right .. | left; unfold beside; lia].
      1, 2: apply (by_way 0 d (d + 1)); try easy; unfold beside; lia.
      destruct (Nat.eq_dec d 2); [apply (by_way 0 d (d + 1)) | apply (by_way 0 d (d - 1))];
      try easy; unfold beside; lia.
    - assert (i = d \/ i + 1 = d \/ i = d + 1 \/ i + 2 <= d \/ d + 2 <= i) as [| [| [|]]] by lia;
        [right .. | left; unfold beside; lia].
      1, 2: apply (by_way d 0 (k - 1)); try easy; unfold beside; lia.
      destruct (Nat.eq_dec d 2); [apply (by_way d 0 (k - 1)) | apply (by_way d 0 1)];
      try easy; unfold beside; lia. }
  destruct (has room u) eqn:key.
  2: { intros k d c pl. destruct (Nat.eq_dec k 5) as [| ne]; [easy |].
       destruct (long k d c pl ne) as (<- & _ & all). destruct pl as [[? _] _].
       now rewrite (proj2 (has_In _ _) (all 0 ltac:(lia))) in key. }
  apply has_In, ks in key. rewrite (get_key other u key). cbn [bind iterate]. intros xs _ these.
  cbn [bind]. apply always_bind, always_bind. apply always_weaken with (E := fun _ => False) (P := fun all : bool =>
    if all then forall x, In x xs -> @no_hole_here other (complement G) u x else ~ hole_free (complement G));
    [| | easy].
  - assert (ends : forall x, In x xs -> In x (keys other) /\ linked (complement G) u x).
    { now intros x [?%(part_rows _ _ p) _]%these%in_intersection. }
    clear these. induction xs as [| x xs IH]; [easy |]. cbn [all_of]. apply always_bind.
    destruct (ends x (or_introl eq_refl)) as [kx ux].
    apply (then_ (on_a_hole_ok p fuel plenty u x key kx ux)). intros [|] ?; [easy |]. cbn [always negb].
    apply (returns_weaken (IH (fun y i => ends y (or_intror i)))). intros [|] ?; [| easy].
    intros y [<- |]; auto.
  - intros [|] none; [| easy]. intros k d c pl. destruct (Nat.eq_dec k 5) as [| ne]; [easy | exfalso].
    destruct (long k d c pl ne) as (eu & beside_v & all). destruct pl as [hc _]. pose proof (proj1 hc).
    refine (none (Z.of_nat (c (k - 1))) _ k _ (mirrored _ _ _ hc) eu eq_refl _).
    + apply these, in_intersection. split; [| easy]. apply (part_rows _ _ p); [easy |].
      split; [apply ks, all; lia |]. rewrite <- eu. apply linked_nat, (hole_adj hc); unfold beside; lia.
    + intros i ?. apply ks, all. destruct (Nat.eqb_spec i 0); lia.
Qed.

(** Both searches, after the pair uv of a weakly chordal graph has become an edge. *)
Lemma searches_ok {g G before} fuel u v : holds g G -> order G + 2 <= fuel -> linked G u v ->
  weakly_chordal before -> agree before G (Z.to_nat u) (Z.to_nat v) ->
  returns (hole <- Oracle._is_on_a_hole' fuel g u v ;;
           if hole then Return true else t <- Oracle._is_in_an_antihole' fuel g v u ;; Return t)
    (fun found => if found then ~ weakly_chordal G else weakly_chordal G).
Proof.
  intros h plenty uv [free cofree]%weakly_chordal_iff same.
  destruct (linked_vertices _ _ _ uv) as (hu & hv & ?).
  assert (ne : Z.to_nat u <> Z.to_nat v) by (unfold vertex in *; lia).
  eapply then_; [apply (on_a_hole_ok (holds_partly _ _ h)); now rewrite ?(in_keys h) |].
  intros [|] none; [now intros []%weakly_chordal_iff |].
  apply (then_ (in_an_antihole_ok fuel v u h plenty (linked_sym _ _ _ uv))).
  intros [|] short; [now intros []%weakly_chordal_iff |].
  assert (no_hole : hole_free G).
  { intros k c [| (d & q & hq & q0 & qd & ? & ?)]%(hole_or_placed _ _ _ _ _ _ same ne); [now apply (free k c) |].
    destruct uv as [_ uv]. rewrite <- q0, <- qd, (hole_adj hq) in uv by lia. pose proof (proj1 hq).
    assert (d = 1) as -> by (unfold beside in uv; lia). unfold vertex in hu, hv.
    apply (none k q hq); try lia. intros i hi. apply (in_keys h).
    pose proof (hole_vertex hq i hi). unfold vertex. lia. }
  apply weakly_chordal_iff. split; [easy |]. intros k c hc.
  assert (turned : agree before G (Z.to_nat v) (Z.to_nat u)).
  { split; [apply same |]. intros x y e. apply same. unfold same_pair in *. lia. }
  destruct (hole_or_placed _ _ _ _ k c (agree_complement _ _ _ _ turned)) as [| (d & q & pl)];
    [auto | easy | now apply (cofree k c) |].
  rewrite (short k d q pl) in hc. exact (no_hole _ _ (five_is_a_hole _ _ hc)).
Qed.

Lemma as_so_far n edges : weakly_chordal (so_far (Z.to_nat n) edges) <-> weakly_chordal (graph_of n edges).
Proof. split; apply weakly_chordal_ext; try easy; intros; [| symmetry]; apply adj_rev. Qed.

Lemma first_wrong_ok n edges insertions fuel :
  valid_graph n edges -> weakly_chordal (graph_of n edges) -> Z.to_nat n + 2 <= fuel ->
  always (Oracle.first_wrong_insertion fuel n edges insertions)
    (fun answer => match answer with
       | None => harmless n edges insertions
       | Some i => exists before pair later, insertions = before ++ pair :: later /\ i = len before /\
           harmless n edges before /\ valid_graph n [pair] /\
           ~ weakly_chordal (graph_of n (edges ++ before ++ [pair]))
       end)
    (fun error => error = ValueError /\ exists before item later,
       insertions = before ++ item :: later /\ harmless n edges before /\ ~ valid_graph n [item]).
Proof.
  intros valid wc plenty. apply (then_ (build_ok n edges valid)). intros start h0. destruct valid as [hn _]. cbv zeta.
  rewrite (each_pure (fun v => (v, value start v))) by (intros; now rewrite get_key). cbn [bind].
  apply for_rule with (I := fun done '(g, i) =>
    i = len done /\ harmless n edges done /\ holds g (so_far (Z.to_nat n) (edges ++ done))).
  { split; [easy |]. split; [split; [now split | intros; now rewrite firstn_nil, app_nil_r] |].
    rewrite app_nil_r. apply (holds_ext _ (graph_of n edges)); [easy | symmetry; apply adj_rev |].
    split; [rewrite keys_map; apply h0 |]. intros x y ?. rewrite value_map by now apply (in_keys h0).
    now apply h0. }
  2: { now intros [g i] (_ & ? & _). }
  intros done e rest [g i] next -> (-> & safe & h) go_on.
  assert (bad : (forall u v, e = [u; v] -> u <> v -> ~ (0 <= u < n /\ 0 <= v < n)%Z) ->
    ValueError = ValueError /\ exists before item later, done ++ e :: rest = before ++ item :: later /\
      harmless n edges before /\ ~ valid_graph n [item]).
  { intros no. split; [easy |]. exists done, e, rest. do 2 (split; [easy |]).
    intros [_ (u & v & ? & ? & ?)%Forall_inv]. now apply (no u v). }
  destruct e as [| u [| v [|]]]; try now apply bad. cbn [unpack bind].
  pose proof (has_keys h u) as ku. pose proof (has_keys h v) as kv.
  unfold vertex in ku, kv. simpl order in ku, kv.
  destruct (Z.eqb_spec u v); [apply bad; congruence |]. cbn [bind].
  destruct (has (keys g) u); [| apply bad; intros ? ? [= <- <-]; lia]. cbn [bind negb].
  destruct (has (keys g) v); [| apply bad; intros ? ? [= <- <-]; lia]. cbn [bind negb]. clear bad.
  assert (hu : vertex (so_far (Z.to_nat n) (edges ++ done)) u) by (unfold vertex; simpl; lia).
  assert (hv : vertex (so_far (Z.to_nat n) (edges ++ done)) v) by (unfold vertex; simpl; lia).
  assert (pair : valid_graph n [[u; v]]).
  { split; [easy |]. repeat constructor. exists u, v. repeat split; lia. }
  destruct (add_both g _ _ u v h hu hv) as (d & g' & -> & second & h'); [easy |]. cbn [bind].
  rewrite second. cbn [bind]. rewrite (get_ok h' u hu), (get_ok h' v hv). cbn [bind].
  set (G := so_far _ ((edges ++ done) ++ _)) in *.
  assert (uv : linked G u v) by (apply linked_snoc; auto).
  assert (old : weakly_chordal (so_far (Z.to_nat n) (edges ++ done))).
  { apply as_so_far. rewrite <- (firstn_all done). apply safe. }
  assert (exists few many, (few = u /\ many = v \/ few = v /\ many = u) /\
    (if (size (value g' u) <=? size (value g' v))%Z then Return [u; v] else Return [v; u]) = Return [few; many])
    as (few & many & ends & ->) by (destruct (_ <=? _)%Z; eauto 6).
  cbn [bind unpack].
  assert (same : agree (so_far (Z.to_nat n) (edges ++ done)) G (Z.to_nat few) (Z.to_nat many)).
  { split; [easy |]. intros x y off. unfold G, so_far. rewrite pairs_snoc, adj_of_edges, adj_insert.
    replace (same_pair (Z.to_nat u) (Z.to_nat v) x y) with false; [lia |].
    destruct ends as [[<- <-] | [<- <-]]; unfold same_pair in *; lia. }
  assert (joined : linked G few many) by (destruct ends as [[-> ->] | [-> ->]]; auto using linked_sym).
  pose proof (searches_ok fuel few many h' plenty joined old same) as searches.
  apply always_bind. apply bind_always in searches. apply (always_weaken _ _ _ _ _ searches); [| easy].
  intros hole rest_of_it. apply (then_ rest_of_it). unfold G. rewrite <- app_assoc.
  intros [|]; rewrite as_so_far; intros verdict; [now exists done, [u; v], rest |].
  apply go_on. split; [unfold len; rewrite app_length; simpl; lia |]. split; [| now rewrite app_assoc].
  split; [split; [easy | apply Forall_app; split; [apply safe | apply pair]] |]. intros i.
  destruct (le_lt_dec i (length done)).
  - rewrite firstn_app. replace (i - length done) with 0 by lia. rewrite app_nil_r. apply safe.
  - rewrite firstn_all2; [easy | rewrite app_length; simpl; lia].
Qed.
