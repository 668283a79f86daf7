(** Theorem 4: joining a two-pair, or deleting a co-pair, changes no obstruction. *)

From WCG Require Export Theorem1.

Section TwoPair.
  Variables (G : graph) (u v : nat).
  Hypothesis pair : two_pair G u v.

  Lemma no_hole_through G' k d c : agree G G' u v -> ~ placed G' u v k d c.
  Proof.
    intros same pl. destruct (longer_arc G G' u v k d c) as (p & P); try apply pair; auto.
    apply pair in P. destruct pl as ((? & _) & _ & _ & ?). lia.
  Qed.

  Lemma two_pair_apart a b : only G u v a = true -> only G v u b = true -> adj G a b = false.
  Proof.
    intros A B. apply not_true_is_false. intros ab.
    pose proof (short_path G u v a b (proj1 pair) A B ab) as P. apply pair in P. lia.
  Qed.

  Lemma no_antihole_through G' k d c : agree G G' u v -> ~ placed (complement G') u v k d c.
  Proof.
    intros same pl. pose proof pl as ((? & _) & c0 & cd & ? & ?).
    assert (k = 5 /\ d = 2 \/ d = 1 \/ 6 <= k /\ d = 2 \/ 3 <= d) as [[-> ->] | cases] by lia.
    { apply (antihole_5 G), lemma_1 in pl as (l & p & P%pair & ?); [lia | apply pair | easy]. }
    destruct (antihole_facts pl same) as (yes & no & different & vertex).
    assert (exists a b, only G u v a = true /\ only G v u b = true /\ adj G a b = true)
      as (a & b & A & B & ab); [| now rewrite two_pair_apart in ab].
    rewrite <- c0, <- cd. destruct cases as [| [|]];
      [exists (c 2), (c (k - 1)) | exists (c 3), (c (k - 1)) | exists (c (d + 1)), (c 1)];
      on_antihole yes no different vertex.
  Qed.

  Lemma obstructions_kept G' k c : agree G G' u v ->
    (hole G k c <-> hole G' k c) /\ (antihole G k c <-> antihole G' k c).
  Proof.
    intros same. assert (uv : u <> v) by (destruct pair; now spell).
    pose proof (agree_sym _ _ _ _ same) as back. pose proof (agree_refl G u v) as itself.
    split; split; intros h.
    - destruct (hole_or_placed _ _ _ _ _ _ back uv h) as [| (d & q & pl)]; [easy |].
      now apply no_hole_through in pl.
    - destruct (hole_or_placed _ _ _ _ _ _ same uv h) as [| (d & q & pl)]; [easy |].
      now apply no_hole_through in pl.
    - destruct (hole_or_placed _ _ _ _ _ _ (agree_complement _ _ _ _ back) uv h)
        as [| (d & q & pl)]; [easy |]. now apply no_antihole_through in pl.
    - destruct (hole_or_placed _ _ _ _ _ _ (agree_complement _ _ _ _ same) uv h)
        as [| (d & q & pl)]; [easy |]. now apply no_antihole_through in pl.
  Qed.
End TwoPair.

Lemma obstructions_kept_co G u v k c : co_pair G u v ->
  (hole G k c <-> hole (delete G u v) k c) /\ (antihole G k c <-> antihole (delete G u v) k c).
Proof.
  intros pair.
  pose proof (obstructions_kept _ u v pair _ k c (agree_complement _ _ _ _ (agree_delete G u v))) as h.
  unfold antihole in *. rewrite !hole_complement_twice in h. tauto.
Qed.

Lemma two_pair_admissible G u v :
  weakly_chordal G -> two_pair G u v -> weakly_chordal (insert G u v).
Proof.
  intros wc pair k c. specialize (wc k c).
  pose proof (obstructions_kept G u v pair _ k c (agree_insert G u v)). tauto.
Qed.
