(** The generator as a whole: its start, and its runs. *)

From WCG Require Export Theorem3 Theorem5.

Lemma only_squares G : (forall k c, chordless_cycle G k c -> k = 4) -> weakly_chordal G.
Proof.
  intros squares. assert (free : hole_free G) by (intros k c [? h%squares]; lia).
  intros k c. split; [apply free |]. intros h. pose proof (proj1 h).
  assert (pl : placed (complement G) (c 0) (c 1) k 1 c) by (repeat (split; [easy |]); lia).
  destruct (antihole_facts pl (agree_refl _ _ _)) as (yes & no & different & vertex).
  assert (first : adj G (c 0) (c 1) = false).
  { pose proof (hole_adj h 0 1) as e. rewrite adj_complement in e. unfold beside in e. lia. }
  destruct (Nat.eq_dec k 5) as [-> |].
  - spell. by_hole free [c 0; c 2; c 4; c 1; c 3]
      ltac:(fun _ => known || on_antihole yes no different vertex).
  - enough (3 = 4) by easy. apply (squares 3 (fun i => c (2 * i))). split; [easy |].
    intros i j ? ?. split; [intros e%(hole_distinct h); lia |]. unfold beside.
    destruct (Nat.eq_dec i j) as [-> |]; [rewrite adj_irrefl | rewrite yes]; unfold beside; lia.
Qed.

Lemma exact_right G u v : weakly_chordal G -> non_edge G u v ->
  (exact G u v = true <-> weakly_chordal (insert G u v)).
Proof. intros. now rewrite exact_iff, admissible_iff. Qed.

Lemma run_keeps G last :
  run (fun G u v => repaired G u v || exact G u v) G last -> weakly_chordal G -> weakly_chordal last.
Proof.
  induction 1 as [| G u v last ne [yes | yes]%orb_prop _ IH]; [easy | |]; intros wc; apply IH.
  - now apply repaired_right.
  - now apply exact_right.
Qed.

Lemma never_sticks G a b : weakly_chordal G -> non_edge G a b -> exists u v,
  non_edge G u v /\ exact G u v = true /\ repaired G u v = true /\ published G u v = true.
Proof.
  intros wc ne. destruct (has_two_pair G a b wc ne) as (u & v & pair). exists u, v.
  pose proof (two_pair_admissible G u v wc pair). destruct pair as [uv _].
  split; [easy |]. split; [now apply exact_right | split; now apply never_rejects_wrongly].
Qed.
