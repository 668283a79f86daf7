(** Theorem 5: edge orders, and the checkers of both certificates. *)

From WCG Require Export Theorem4 Theorem7.

Lemma check_obstruction_sound G kind cycle :
  check_obstruction G kind cycle = true -> ~ weakly_chordal G.
Proof. intros h%check_hole_sound wc. destruct kind; now apply wc in h. Qed.

Lemma peripheral_iff G u v : peripheral G u v = true <->
  forall a b, only G u v a = true -> only G v u b = true -> adj G a b = true.
Proof.
  unfold peripheral. rewrite forallb_forall. split.
  - intros h a b A%in_only B%in_only. specialize (h a A). rewrite forallb_forall in h. auto.
  - intros h a A%in_only. apply forallb_forall. intros b B%in_only. auto.
Qed.

Lemma adj_of_edges n u v edges x y :
  adj (of_edges n ((u, v) :: edges)) x y = adj (insert (of_edges n edges) u v) x y.
Proof. rewrite adj_insert. unfold adj, distinct. simpl. unfold same_pair at 1 3 5. unfold same_pair. lia. Qed.

Lemma each_peripheral_sound n edges :
  each_peripheral n edges = true -> weakly_chordal (of_edges n edges).
Proof.
  induction edges as [| [u v] earlier IH]; cbn [each_peripheral].
  - intros _. assert (empty : forall x y, adj (of_edges n []) x y = false) by (unfold adj; simpl; lia).
    split; intros h; pose proof (proj1 h).
    + pose proof (hole_adj h 0 1) as e. rewrite empty in e. unfold beside in e. lia.
    + pose proof (hole_adj h 0 2) as e. pose proof (hole_distinct h 0 2).
      rewrite misses, empty in e; try apply (hole_vertex h); unfold beside in *; lia.
  - intros [[[? ?%negb_true_iff]%andb_prop complete]%andb_prop wc%IH]%andb_prop.
    rewrite peripheral_iff in complete.
    apply weakly_chordal_ext with (insert (of_edges n earlier) u v);
      [easy | intros; now rewrite adj_of_edges |].
    apply admissible_iff; [easy | easy |]. split.
    + apply no_gap_iff. auto.
    + intros (a & b & c & d & A & _ & _ & D & _ & _ & ad & _). now rewrite complete in ad.
Qed.

Lemma check_edge_order_iff G edges : check_edge_order G edges = true <->
  each_peripheral (order G) (rev edges) = true /\
  forall x y, adj G x y = adj (of_edges (order G) (rev edges)) x y.
Proof.
  unfold check_edge_order. rewrite andb_true_iff, forallb_forall. apply and_iff_compat_l. split.
  - intros h x y. destruct (distinct G x y) eqn:e.
    + spell. apply eqb_prop. specialize (h x). rewrite forallb_forall in h.
      apply h; now apply in_vertices.
    + unfold adj, distinct in *. simpl. now rewrite e.
  - intros h x _. apply forallb_forall. intros y _. now apply eqb_true_iff.
Qed.

Theorem check_edge_order_sound G edges : check_edge_order G edges = true -> weakly_chordal G.
Proof.
  intros [wc%each_peripheral_sound same]%check_edge_order_iff.
  revert wc. now apply weakly_chordal_ext.
Qed.

Definition edges_of G := filter (fun '(x, y) => adj G x y) (list_prod (vertices G) (vertices G)).

Lemma has_edge_order m : forall G, length (edges_of G) < m -> weakly_chordal G ->
  exists edges, each_peripheral (order G) edges = true /\
    forall x y, adj G x y = adj (of_edges (order G) edges) x y.
Proof.
  induction m as [| m fewer]; [easy |]. intros G bound wc.
  assert (listed : forall x y, adj G x y = true -> In (x, y) (list_prod (vertices G) (vertices G))).
  { intros x y e%adj_true. rewrite in_prod_iff, !in_vertices. easy. }
  destruct (existsb (fun '(x, y) => adj G x y) (list_prod (vertices G) (vertices G))) eqn:any.
  2: { exists []. split; [easy |]. intros x y. transitivity false; [| unfold adj; simpl; lia].
       apply not_true_is_false. intros e. apply not_true_iff_false in any.
       apply any, existsb_exists. exists (x, y). auto. }
  apply existsb_exists in any as ([a b] & _ & ab).
  destruct (has_co_pair G wc a b ab) as (u & v & pair). pose proof pair as [[apart e] _].
  change (distinct G u v = true) in apart. rewrite adj_complement in e.
  assert (uv : adj G u v = true) by lia. assert (vu : adj G v u = true) by now rewrite adj_sym.
  destruct (fewer (delete G u v)) as (edges & built & same).
  - enough (length (edges_of (delete G u v)) < length (edges_of G)) by lia.
    apply filter_shorter with (u, v); auto; [intros [x y] |];
    rewrite adj_delete; unfold same_pair; lia.
  - intros k c. specialize (wc k c). pose proof (obstructions_kept_co G u v k c pair). tauto.
  - simpl in built, same. exists ((u, v) :: edges). split.
    + cbn [each_peripheral]. rewrite built, <- same, adj_delete.
      change (distinct (of_edges (order G) edges) u v) with (distinct G u v).
      rewrite (proj2 (peripheral_iff _ u v)); [unfold same_pair; lia |].
      intros x y A B. rewrite only_iff, <- !same in A, B. rewrite <- same.
      destruct A as (ux & vx & ?), B as (vy & uy & ?).
      assert (x <> u /\ y <> v) as [] by (apply adj_true in ux, vy; numeric).
      assert (kept : forall s t, s <> u /\ s <> v \/ t <> u /\ t <> v ->
        adj (delete G u v) s t = adj G s t) by (clear; intros; rewrite adj_delete; unfold same_pair; lia).
      rewrite kept in ux, vx, vy, uy |- * by auto.
      pose proof (two_pair_apart _ u v pair y x) as h. rewrite !only_co, !only_iff in h by easy.
      rewrite misses, (adj_sym G y x), negb_false_iff in h; [auto | spell; congruence ..].
    + intros x y. rewrite adj_of_edges, adj_insert, <- same, adj_delete.
      change (distinct (of_edges (order G) edges) x y) with (distinct G x y).
      destruct (same_pair u v x y) eqn:is_uv; [| lia]. unfold same_pair, distinct in *.
      assert (x = u /\ y = v \/ x = v /\ y = u) as [[-> ->] | [-> ->]] by lia; lia.
Qed.

Theorem check_edge_order_complete G :
  weakly_chordal G -> exists edges, check_edge_order G edges = true.
Proof.
  intros wc. destruct (has_edge_order _ G (le_n _) wc) as (edges & h).
  exists (rev edges). apply check_edge_order_iff. now rewrite rev_involutive.
Qed.
