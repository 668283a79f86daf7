(** * What is proved, for all finite graphs, in the terms of Definitions.v alone.

    The names are those of specs/theorems.md. The proofs are in proofs/, and need not be read. *)

From WCG Require Generator.
From WCG Require Import Definitions.

(** ** Insertion and deletion *)

Theorem theorem_1 G u v : weakly_chordal G -> non_edge G u v ->
  (weakly_chordal (insert G u v) <->
     (forall a b x y, only G u v a = true -> only G v u b = true ->
        same_component G (far G u v) x y ->
        adj G a x = true -> adj G b y = true -> adj G a b = true)
     /\ rows_nested G u v).
Proof. rewrite <- Theorem1.no_gap_iff, Lemma2.nested_iff. apply Theorem1.admissible_iff. Qed.

Theorem theorem_2 G u v : weakly_chordal G -> adj G u v = true ->
  (weakly_chordal (delete G u v) <->
     (forall a b x y, only G u v a = true -> only G v u b = true ->
        same_component (complement G) (common G u v) x y ->
        adj G a x = false -> adj G b y = false -> adj G a b = false)
     /\ rows_nested G u v).
Proof.
  intros.
  now rewrite Theorem2.deletion, Theorem2.no_gap_co, Theorem2.crossing_co, Lemma2.nested_iff.
Qed.

(** ** The deciders that specs/formal/answer runs *)

Theorem recognize_is_right G : recognize G = true <-> weakly_chordal G.
Proof. apply Lemma1.recognize_right. Qed.

Theorem exact_is_right G u v : weakly_chordal G -> non_edge G u v ->
  (exact G u v = true <-> weakly_chordal (insert G u v)).
Proof. apply Generator.exact_right. Qed.

Theorem deletable_is_right G u v : weakly_chordal G -> adj G u v = true ->
  (deletable G u v = true <-> weakly_chordal (delete G u v)).
Proof. intros. unfold deletable. now rewrite Theorem1.exact_iff, Theorem2.deletion. Qed.

(** ** The paper's rule and its repair *)

Theorem theorem_3_repaired G u v : weakly_chordal G -> non_edge G u v ->
  (repaired G u v = true <-> weakly_chordal (insert G u v)).
Proof. apply Theorem3.repaired_right. Qed.

Theorem theorem_3_no_wrong_rejection G u v : weakly_chordal G -> non_edge G u v ->
  weakly_chordal (insert G u v) -> published G u v = true.
Proof. intros. now apply Theorem3.never_rejects_wrongly. Qed.

Theorem theorem_3_other_cases G u v : weakly_chordal G -> non_edge G u v ->
  case_of G u v <> C1_2_2 -> case_of G u v <> C2_2 ->
  (published G u v = true <-> weakly_chordal (insert G u v)).
Proof. apply Theorem3.published_right. Qed.

(** ** The counterexamples *)

Definition wrongly_accepts removals name G u v :=
  weakly_chordal G /\ non_edge G u v /\ case_of G u v = name /\
  accepts G u v removals = true /\ ~ weakly_chordal (insert G u v).

Ltac by_computation := unfold wrongly_accepts; rewrite <- !recognize_is_right; now vm_compute.

Theorem case_2_2_is_wrong : wrongly_accepts published_sets C2_2 (of_edges 7
  [(0,4); (0,5); (0,6); (1,4); (1,5); (1,6); (2,5); (2,6); (3,6); (4,5)]) 3 4.
Proof. by_computation. Qed.

Theorem case_1_2_2_is_wrong : wrongly_accepts published_sets C1_2_2 (of_edges 8
  [(0,1); (0,2); (0,3); (0,4); (0,6); (1,2); (1,3); (1,4); (2,5); (2,7); (3,5); (4,5);
   (5,6); (5,7)]) 1 7.
Proof. by_computation. Qed.

Theorem all_readings_are_wrong : wrongly_accepts all_readings C2_2 (of_edges 8
  [(0,4); (0,5); (0,6); (0,7); (1,4); (1,5); (1,6); (1,7); (2,5); (2,6); (3,6); (3,7);
   (4,5); (5,7); (6,7)]) 3 4.
Proof. by_computation. Qed.

(** ** Two-pairs, and the certificates *)

Theorem theorem_4_two_pair G u v k c : two_pair G u v ->
  (hole G k c <-> hole (insert G u v) k c) /\ (antihole G k c <-> antihole (insert G u v) k c).
Proof. intros pair. apply (Theorem4.obstructions_kept G u v pair), Graphs.agree_insert. Qed.

Theorem theorem_4_co_pair G u v k c : co_pair G u v ->
  (hole G k c <-> hole (delete G u v) k c) /\ (antihole G k c <-> antihole (delete G u v) k c).
Proof. apply Theorem4.obstructions_kept_co. Qed.

Theorem an_obstruction_proves_no G is_antihole cycle :
  check_obstruction G is_antihole cycle = true -> ~ weakly_chordal G.
Proof. apply Theorem5.check_obstruction_sound. Qed.

Theorem an_edge_order_proves_yes G edges : check_edge_order G edges = true -> weakly_chordal G.
Proof. apply Theorem5.check_edge_order_sound. Qed.

Theorem theorem_5_complete G : weakly_chordal G -> exists edges, check_edge_order G edges = true.
Proof. apply Theorem5.check_edge_order_complete. Qed.

(** Hayward, Hoàng and Maffray. *)
Theorem theorem_7_two_pair G a b : weakly_chordal G -> non_edge G a b -> exists u v, two_pair G u v.
Proof. apply Theorem7.has_two_pair. Qed.

Theorem theorem_7_co_pair G a b : weakly_chordal G -> adj G a b = true -> exists u v, co_pair G u v.
Proof. intros wc. now apply Theorem7.has_co_pair. Qed.

(** ** The generator *)

Theorem only_squares_is_weakly_chordal G :
  (forall k c, chordless_cycle G k c -> k = 4) -> weakly_chordal G.
Proof. apply Generator.only_squares. Qed.

Theorem a_run_stays_weakly_chordal G last : weakly_chordal G ->
  run (fun G u v => repaired G u v || exact G u v) G last -> weakly_chordal last.
Proof. intros wc steps. now apply (Generator.run_keeps G). Qed.

Theorem the_generator_never_sticks G a b : weakly_chordal G -> non_edge G a b -> exists u v,
  non_edge G u v /\ exact G u v = true /\ repaired G u v = true /\ published G u v = true.
Proof. apply Generator.never_sticks. Qed.

(** ** The definitions are not vacuous *)

Definition ring n := of_edges n (map (fun i => (i, (i + 1) mod n)) (seq 0 n)).

Theorem the_4_cycle_is : weakly_chordal (ring 4).
Proof. by_computation. Qed.

Theorem the_5_cycle_is_not : ~ weakly_chordal (ring 5).
Proof. by_computation. Qed.

Theorem the_6_cycle_is_not : ~ weakly_chordal (ring 6).
Proof. by_computation. Qed.

Theorem the_6_cycles_complement_is_not : ~ weakly_chordal (complement (ring 6)).
Proof. by_computation. Qed.
