(** * What the translated Python means. Nothing is proved here.

    translate.py writes the oracle in these terms, as Oracle.v. *)

From Coq Require Export BinInt Bool List.
From Coq Require String.
Export ListNotations String.StringSyntax.
Delimit Scope string_scope with string.
Local Open Scope Z_scope.

(** ** Runs

    A run ends in a value or an exception, unless a while loop uses up its fuel. On the way it may
    ask in which order a set is iterated, and each time any order may be the answer. *)

Inductive exception := ValueError | KeyError | IndexError | ZeroDivisionError.

Inductive py A :=
  | Return (value : A)
  | Raise (error : exception)
  | OutOfFuel
  | Iterate (s : list Z) (go_on : list Z -> py A).
Arguments Return {A}. Arguments Raise {A}. Arguments OutOfFuel {A}. Arguments Iterate {A}.

Fixpoint always {A} (run : py A) (returned : A -> Prop) (raised : exception -> Prop) : Prop :=
  match run with
  | Return value => returned value
  | Raise error => raised error
  | OutOfFuel => False
  | Iterate s go_on => forall order, NoDup order -> (forall x, In x order <-> In x s) ->
      always (go_on order) returned raised
  end.

(** In every order the run ends, raises nothing, and gives a value with the property. *)
Definition returns {A} (run : py A) property := always run property (fun _ => False).
Definition decides (run : py bool) (P : Prop) := returns run (fun answer => answer = true <-> P).
Definition raises {A} (run : py A) error := always run (fun _ => False) (eq error).
Definition with_enough_fuel (P : nat -> Prop) := exists least, forall fuel, (least <= fuel)%nat -> P fuel.

Fixpoint bind {A B} (run : py A) (next : A -> py B) :=
  match run with
  | Return value => next value
  | Raise error => Raise error
  | OutOfFuel => OutOfFuel
  | Iterate s go_on => Iterate s (fun order => bind (go_on order) next)
  end.
Notation "x <- run ;; next" := (bind run (fun x => next))
  (at level 61, run at next level, right associativity).

(** ** Loops. The state is the variables that the body changes, and [next] is Python's continue. *)

Fixpoint for_loop {X S R} (items : list X) (state : S)
    (body : X -> S -> (S -> py R) -> py R) (after : S -> py R) :=
  match items with
  | [] => after state
  | x :: rest => body x state (fun state => for_loop rest state body after)
  end.

Fixpoint while_loop {S R} fuel (state : S) (round : S -> (S -> py R) -> py R) :=
  match fuel with
  | O => OutOfFuel
  | Datatypes.S fuel => round state (fun state => while_loop fuel state round)
  end.

Fixpoint each {X Y} (items : list X) (f : X -> py Y) :=
  match items with [] => Return [] | x :: rest => y <- f x ;; ys <- each rest f ;; Return (y :: ys) end.

Fixpoint all_of {X} (items : list X) (f : X -> py bool) :=
  match items with [] => Return true | x :: rest => b <- f x ;; if b then all_of rest f else Return false end.

(** ** Integers, and lists and tuples *)

Definition modulo a b := if b =? 0 then Raise ZeroDivisionError else Return (a mod b).
Definition range a b := map (fun i => a + Z.of_nat i) (seq 0 (Z.to_nat (b - a))).

Definition len {X} (xs : list X) := Z.of_nat (length xs).
Definition nonempty {X} (xs : list X) := match xs with [] => false | _ => true end.

Definition index {X} (xs : list X) i :=
  let i := if i <? 0 then i + len xs else i in
  match (if i <? 0 then None else nth_error xs (Z.to_nat i)) with
  | Some x => Return x
  | None => Raise IndexError
  end.

Definition store (xs : list Z) i x :=
  _ <- index xs i ;;
  let i := Z.to_nat (if i <? 0 then i + len xs else i) in Return (firstn i xs ++ x :: skipn (S i) xs).

Definition sum := fold_right Z.add 0.
Definition unpack {X} (xs : list X) := match xs with [a; b] => Return (a, b) | _ => Raise ValueError end.
Definition pop {X} (xs : list X) :=
  match rev xs with [] => Raise IndexError | x :: rest => Return (rev rest, x) end.

(** ** Sets of integers: lists, in which neither order nor repetition can be seen *)

Definition has s x := existsb (Z.eqb x) s.
Definition intersection s t := filter (has t) s.
Definition difference s t := filter (fun x => negb (has t x)) s.
Definition subset s t := forallb (has t) s.
Definition same_set s t := subset s t && subset t s.
Definition disjoint s t := negb (nonempty (intersection s t)).
Definition size s := len (nodup Z.eq_dec s).
Definition iterate s := Iterate s Return.

Fixpoint sort_in x xs :=
  match xs with [] => [x] | y :: rest => if x <=? y then x :: xs else y :: sort_in x rest end.
Definition sorted s := fold_right sort_in [] (nodup Z.eq_dec s).
Definition least s := match sorted s with [] => Raise ValueError | x :: _ => Return x end.

(** ** Dictionaries from integers to sets, in the order of their keys, which are distinct *)

Definition dict := list (Z * list Z).
Definition keys (d : dict) := map fst d.
Definition value (d : dict) k := match find (fun e => fst e =? k) d with Some e => snd e | None => [] end.
Definition get d k := if has (keys d) k then Return (value d k) else Raise KeyError.
Definition add_at (d : dict) k x : py dict :=
  s <- get d k ;; Return (map (fun e => if fst e =? k then (k, x :: s) else e) d).
Definition same_dict d e :=
  same_set (keys d) (keys e) && forallb (fun k => same_set (value d k) (value e k)) (keys d).

(** ** One run, for examples and tests. [arrange] chooses the order of each set. *)

Fixpoint run_with {A} (arrange : list Z -> list Z) (run : py A) :=
  match run with Iterate s go_on => run_with arrange (go_on (arrange s)) | _ => run end.
