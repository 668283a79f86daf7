(** The deciders as OCaml, with machine integers for [nat]. None exceeds the number of paths. *)

From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNatInt.
From WCG Require Import Definitions.

Extract Inlined Constant Nat.eqb => "(fun (a : int) b -> a = b)".
Extract Inlined Constant Nat.ltb => "(fun (a : int) b -> a < b)".

Extraction "deciders.ml" recognize exact deletable published repaired case_of.
