(** Lemma 4: the paper's sets H and W lose no path. *)

From WCG Require Export Lemma3.

Section Pair.
  Variables (G : graph) (u v : nat).
  Hypotheses (free : hole_free G) (ne : non_edge G u v).

  Lemma in_I x : In x (set_I G u v) <-> common G u v x = true.
  Proof.
    unfold set_I, common. rewrite filter_In, in_vertices. pose proof (adj_true G u x). lia.
  Qed.

  Lemma H_avoids_I x : In x (set_H G u v) -> common G u v x = false.
  Proof.
    intros h. apply not_true_is_false. rewrite <- in_I. unfold set_H in h.
    destruct (set_I G u v); [easy |]. now apply in_minus in h.
  Qed.

  Theorem lemma_4_H l p : chordless_path G u v l p -> 3 <= l ->
    forall i, i <= l -> In (p i) (set_H G u v).
  Proof.
    intros P ? i ?. assert (vertex : In (p i) (vertices G)).
    { apply in_vertices, (path_vertex P); lia. }
    unfold set_H. pose proof in_I as members. destruct (set_I G u v) as [| x rest]; [easy |].
    apply in_minus. split.
    - assert (hx : In x (x :: rest)) by now left. pose proof hx as [ux vx]%members%andb_prop.
      apply in_meet. split; [easy |]. rewrite !in_app_iff.
      destruct (covered G x x u v l p) with (i := i) as [n | (j & ? & ? & ? & n)];
        auto; unfold near in *; try lia; rewrite orb_diag in n.
      + right. left. now apply in_N with x.
      + left. apply in_N with (p j); [| easy]. apply in_minus. split; [now apply in_N with x | easy].
    - rewrite members. unfold common. destruct P as (<- & <- & h).
      pose proof (h 0 i). pose proof (h l i). lia.
  Qed.

  Lemma in_middles a b : In (a, b) (middles G u v) <->
    only G u v a = true /\ only G v u b = true /\ adj G a b = true.
  Proof.
    unfold middles. rewrite filter_In, in_prod_iff. split.
    - intros [[ha%H_avoids_I hb%H_avoids_I] [[ua ?]%andb_prop vb]%andb_prop].
      unfold common in *. rewrite adj_sym in vb. rewrite ua in ha. rewrite vb, andb_true_r in hb.
      rewrite !only_iff. simpl in ha. spell. repeat split; congruence.
    - intros (A & B & ab). pose proof (lemma_4_H _ _ (short_path G u v a b ne A B ab) (le_n 3)) as h.
      split; [split; [apply (h 1) | apply (h 2)]; lia | spell; now rewrite !andb_true_iff].
  Qed.

  Lemma path_middle p : chordless_path G u v 3 p -> In (p 1, p 2) (middles G u v).
  Proof.
    intros P. apply in_middles. rewrite !only_iff. pose proof P as (p0 & p3 & _).
    rewrite <- p0, <- p3.
    repeat split; first [apply (path_adj P) | apply (path_apart P) | apply (path_distinct P)]; lia.
  Qed.

  Theorem lemma_4_W a b l p : In (a, b) (middles G u v) -> chordless_path G u v l p -> 3 <= l ->
    forall i, i <= l -> In (p i) (set_W G u v).
  Proof.
    intros mid P long i ?. pose proof (lemma_4_H l p P long) as in_H.
    assert (S : In a (inner (middles G u v)) /\ In b (inner (middles G u v))).
    { unfold inner. rewrite !in_app_iff, !in_map_iff. split; [left | right]; now exists (a, b). }
    assert (by_S : forall z, near G a b z = true -> In z (N G (inner (middles G u v)))).
    { intros z [|]%orb_prop; [apply in_N with a | apply in_N with b]; easy. }
    pose proof mid as [[ha hb]%in_prod_iff _]%filter_In. apply in_middles in mid.
    apply in_meet. split; [| auto].
    assert (via : forall y, near G a b y = true -> In y (set_H G u v) -> ~ In y [u; v] ->
      adj G (p i) y = true ->
      In (p i) (N G (minus (meet (N G (inner (middles G u v))) (set_H G u v)) [u; v]))).
    { intros y; intros. apply in_N with y; [| easy]. rewrite in_minus, in_meet. auto. }
    assert (ends : near G a b u = true /\ near G a b v = true /\
      near G a b a = true /\ near G a b b = true /\ ~ In a [u; v] /\ ~ In b [u; v]).
    { unfold near. rewrite !orb_true_iff. spell. repeat split; auto; intros [| [| []]]; congruence. }
    destruct (covered G a b u v l p) with (i := i) as [[|]%orb_prop | (j & ? & ? & ? & ?)];
      [easy .. | now right | easy | easy | easy | now apply (via a) | now apply (via b) |].
    apply (via (p j)); auto.
  Qed.
End Pair.
