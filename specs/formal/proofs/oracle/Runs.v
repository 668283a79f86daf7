(** Rules for reasoning about the runs of Python.v, and what its sets and lists do. *)

From Coq Require Export ZArith Lia ZifyBool Permutation.
From WCG Require Export Python.

Lemma always_weaken {A} (run : py A) (P Q : A -> Prop) (E F : exception -> Prop) :
  always run P E -> (forall a, P a -> Q a) -> (forall e, E e -> F e) -> always run Q F.
Proof. induction run; simpl; eauto. Qed.

Lemma always_bind {A B} (run : py A) (next : A -> py B) Q E :
  always run (fun a => always (next a) Q E) E -> always (bind run next) Q E.
Proof. induction run; simpl; eauto. Qed.

Lemma bind_always {A B} (run : py A) (next : A -> py B) Q E :
  always (bind run next) Q E -> always run (fun a => always (next a) Q E) E.
Proof. induction run; simpl; eauto. Qed.

Lemma then_ {A B} {run : py A} {next : A -> py B} {P Q E} :
  returns run P -> (forall a, P a -> always (next a) Q E) -> always (bind run next) Q E.
Proof. intros h ?. apply always_bind. now apply (always_weaken _ _ _ _ _ h). Qed.

Lemma raises_bind {A B} (run : py A) (next : A -> py B) e : raises run e -> raises (bind run next) e.
Proof. intros h. apply always_bind. now apply (always_weaken _ _ _ _ _ h). Qed.

Lemma returns_weaken {A} {run : py A} {P Q : A -> Prop} :
  returns run P -> (forall a, P a -> Q a) -> returns run Q.
Proof. intros h ?. now apply (always_weaken _ _ _ _ _ h). Qed.

Lemma decides_iff {run P Q} : decides run P -> (P <-> Q) -> decides run Q.
Proof. intros h ?. apply (returns_weaken h). tauto. Qed.

Lemma decides_through run P : decides run P -> decides (t <- run ;; Return t) P.
Proof. intros h. now apply (then_ h). Qed.

(** Python's [and], as it is translated. The second half may rely on the first. *)
Lemma decides_and run rest P Q : decides run P -> (P -> decides rest Q) ->
  decides (a <- run ;; b <- (if a then rest else Return false) ;; Return b) (P /\ Q).
Proof.
  intros h more. apply (then_ h). intros [|] e; [| simpl; intuition easy].
  apply (then_ (more (proj1 e eq_refl))). simpl. tauto.
Qed.

Lemma for_rule {X S R} (I : list X -> S -> Prop) items state body (after : S -> py R) Q E :
  I [] state ->
  (forall done x rest s next, items = done ++ x :: rest -> I done s ->
     (forall s', I (done ++ [x]) s' -> always (next s') Q E) -> always (body x s next) Q E) ->
  (forall s, I items s -> always (after s) Q E) ->
  always (for_loop items state body after) Q E.
Proof.
  intros start round finish.
  enough (h : forall rest done s, items = done ++ rest -> I done s ->
    always (for_loop rest s body after) Q E) by now apply (h items []).
  induction rest as [| x rest IH]; intros done s e i; simpl.
  - rewrite app_nil_r in e. subst. auto.
  - apply (round done x rest); auto. intros s'. apply IH. now rewrite <- app_assoc.
Qed.

Lemma while_rule {S R} (I : S -> Prop) (measure : S -> nat) (round : S -> _ -> py R) Q E :
  (forall s next, I s -> (forall s', I s' -> measure s' < measure s -> always (next s') Q E) ->
     always (round s next) Q E) ->
  forall fuel s, I s -> measure s < fuel -> always (while_loop fuel s round) Q E.
Proof.
  intros h. induction fuel as [| fuel IH]; [easy |]. intros s ? ?. simpl.
  apply h; [easy |]. intros. apply IH; [easy | lia].
Qed.

Lemma each_pure {X Y} (g : X -> Y) items f :
  (forall x, In x items -> f x = Return (g x)) -> each items f = Return (map g items).
Proof. induction items as [| x rest IH]; simpl; [easy |]. intros h. rewrite h, IH; auto. Qed.

Lemma all_of_rule {X} (P : X -> Prop) items f : (forall x, In x items -> decides (f x) (P x)) ->
  decides (all_of items f) (forall x, In x items -> P x).
Proof.
  induction items as [| x rest IH]; [now cbv |]. intros h. simpl.
  apply (then_ (h x (or_introl eq_refl))). intros [|] e.
  - apply (decides_iff (IH (fun y i => h y (or_intror i)))). split; [| auto].
    intros all y [<- |]; [now apply e | auto].
  - simpl. split; [easy |]. intros all. apply e. auto.
Qed.

Lemma all_of_set (P : Z -> Prop) s f : (forall x, In x s -> decides (f x) (P x)) ->
  decides (items <- iterate s ;; t <- all_of items f ;; Return t) (forall x, In x s -> P x).
Proof.
  intros h order _ same. apply decides_through. eapply decides_iff.
  - apply all_of_rule. intros x ?%same. now apply h.
  - split; intros all x ?%same; auto.
Qed.

(** So a run has at least one outcome, and [always] is never true for want of any. *)
Lemma always_run_with {A} (run : py A) P E :
  always run P E -> always (run_with (nodup Z.eq_dec) run) P E.
Proof.
  induction run as [| | | s go_on IH]; simpl; auto. intros h.
  apply IH, h; [apply NoDup_nodup | intros; apply nodup_In].
Qed.

Lemma has_In s x : has s x = true <-> In x s.
Proof.
  unfold has. rewrite existsb_exists. split; [now intros (y & ? & ->%Z.eqb_eq) |].
  exists x. split; [easy | lia].
Qed.

Lemma in_intersection s t x : In x (intersection s t) <-> In x s /\ In x t.
Proof. unfold intersection. now rewrite filter_In, has_In. Qed.

Lemma in_difference s t x : In x (difference s t) <-> In x s /\ ~ In x t.
Proof. unfold difference. now rewrite filter_In, negb_true_iff, <- not_true_iff_false, has_In. Qed.

Lemma subset_iff s t : subset s t = true <-> forall x, In x s -> In x t.
Proof. unfold subset. rewrite forallb_forall. split; intros h x ?; apply has_In; auto. Qed.

Lemma same_set_iff s t : same_set s t = true <-> forall x, In x s <-> In x t.
Proof. unfold same_set. rewrite andb_true_iff, !subset_iff. firstorder. Qed.

Lemma empty_iff {X} (s : list X) : nonempty s = false <-> forall x, ~ In x s.
Proof. destruct s as [| y]; simpl; [firstorder |]. split; [easy |]. intros h. destruct (h y); auto. Qed.

Lemma disjoint_iff s t : disjoint s t = true <-> forall x, In x s -> ~ In x t.
Proof.
  unfold disjoint. rewrite negb_true_iff, empty_iff.
  split; intros h x; specialize (h x); rewrite in_intersection in *; tauto.
Qed.

Lemma in_range a b x : In x (range a b) <-> (a <= x < b)%Z.
Proof.
  unfold range. rewrite in_map_iff. split; [intros (i & <- & ?%in_seq); lia |].
  exists (Z.to_nat (x - a)). rewrite in_seq. lia.
Qed.

Lemma range_length a b : length (range a b) = Z.to_nat (b - a).
Proof. unfold range. now rewrite map_length, seq_length. Qed.

Lemma sorted_perm s : Permutation (sorted s) (nodup Z.eq_dec s).
Proof.
  unfold sorted. induction (nodup Z.eq_dec s) as [| x rest IH]; simpl; [easy |].
  rewrite <- IH at 2. clear IH. induction (fold_right sort_in [] rest) as [| y l IH]; simpl; [easy |].
  destruct (x <=? y)%Z; [easy |]. rewrite IH. constructor.
Qed.

Lemma in_sorted s x : In x (rev (sorted s)) <-> In x s.
Proof. now rewrite <- in_rev, sorted_perm, nodup_In. Qed.

Lemma sorted_length s t : incl s t -> length (rev (sorted s)) <= length t.
Proof.
  intros sub. rewrite rev_length, sorted_perm. apply NoDup_incl_length; [apply NoDup_nodup |].
  intros x ?%nodup_In. auto.
Qed.

Lemma least_in s : nonempty s = true -> exists x, least s = Return x /\ In x s.
Proof.
  intros ?. unfold least. pose proof (in_sorted s) as h. destruct (sorted s) as [| x rest].
  - destruct s as [| y]; [easy |]. destruct (proj2 (h y)). now left.
  - exists x. split; [easy |]. apply h. rewrite <- in_rev. now left.
Qed.

Lemma size_iff s : (size s =? len s)%Z = true <-> NoDup s.
Proof.
  unfold size, len. split.
  - intros ?. apply NoDup_incl_NoDup with (nodup Z.eq_dec s); [apply NoDup_nodup | lia |].
    now intros x ?%nodup_In.
  - intros h. rewrite (nodup_fixed_point _ h). lia.
Qed.

Lemma index_nth (xs : list Z) z i : i < length xs ->
  (z = Z.of_nat i \/ z = Z.of_nat i - len xs)%Z -> index xs z = Return (nth i xs 0%Z).
Proof.
  intros ? ?. unfold index. replace (if (z <? 0)%Z then _ else z) with (Z.of_nat i).
  - destruct (Z.ltb_spec (Z.of_nat i) 0); [lia |]. now rewrite Nat2Z.id, (nth_error_nth' xs 0%Z).
  - unfold len in *. destruct (Z.ltb_spec z 0); lia.
Qed.

Lemma pop_last {X} (xs : list X) : nonempty xs = true ->
  exists rest x, xs = rest ++ [x] /\ pop xs = Return (rest, x).
Proof.
  destruct xs as [| x rest _] using rev_ind; [easy |]. exists rest, x.
  unfold pop. now rewrite rev_unit, rev_involutive.
Qed.

Lemma keys_map (f : Z -> list Z) ks : keys (map (fun k => (k, f k)) ks) = ks.
Proof. unfold keys. now rewrite map_map, map_id. Qed.

Lemma value_map (f : Z -> list Z) ks k : In k ks -> value (map (fun k => (k, f k)) ks) k = f k.
Proof.
  unfold value. induction ks as [| j rest IH]; simpl; [easy |].
  destruct (Z.eqb_spec j k) as [-> |]; intuition.
Qed.

Lemma add_at_ok d k x : In k (keys d) -> exists e, add_at d k x = Return e /\ keys e = keys d /\
  forall j y, In y (value e j) <-> In y (value d j) \/ j = k /\ y = x.
Proof.
  intros i. unfold add_at, get. rewrite (proj2 (has_In _ _) i). eexists. split; [reflexivity |]. split.
  - unfold keys. rewrite map_map. apply map_ext. intros e. now destruct (Z.eqb_spec (fst e) k).
  - intros j y. destruct (Z.eq_dec j k) as [-> | ne].
    + remember (x :: value d k) as s eqn:e.
      replace (value (map _ d) k) with s; [rewrite e; simpl; intuition |].
      clear e. unfold value. induction d as [| [a t] d IH]; [easy |]. simpl in *.
      destruct (Z.eqb_spec a k) as [| ne]; simpl; [now rewrite Z.eqb_refl |].
      rewrite (proj2 (Z.eqb_neq _ _) ne). intuition.
    + generalize (x :: value d k). intros s. replace (value (map _ d) j) with (value d j); [tauto |].
      clear i. unfold value. induction d as [| [a t] d IH]; [easy |]. simpl.
      destruct (Z.eqb_spec a k) as [-> |]; simpl; [| now destruct (a =? j)%Z].
      now destruct (Z.eqb_spec k j); [congruence |].
Qed.
