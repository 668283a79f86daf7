(* The conformance protocol round the extracted deciders. It parses and prints, and decides nothing. *)

open Deciders

let most_vertices = 30
let rules = [ ("exact", exact); ("repaired", repaired); ("published", published) ]
let rule = ref exact
let with_case = ref false

let fail message =
  prerr_endline ("error: " ^ message);
  exit 2

let case_name = function
  | C1_1 -> "1.1" | C1_2_far -> "1.2-far" | C1_2_1 -> "1.2.1" | C1_2_2 -> "1.2.2"
  | C2_apart -> "2-apart" | C2_far -> "2-far" | C2_1 -> "2.1" | C2_2 -> "2.2"

let number word =
  match int_of_string_opt word with
  | Some k when k >= 0 -> k
  | _ -> failwith (Printf.sprintf "expected a number, found %S" word)

let graph n ends =
  let table = Array.make_matrix n n false in
  let rec fill = function
    | [] -> ()
    | u :: v :: rest when u < n && v < n && u <> v -> table.(u).(v) <- true; fill rest
    | _ -> failwith "an edge needs two different vertices of the graph"
  in
  fill ends;
  { order = n; listed = (fun u v -> table.(u).(v)) }

let about numbers reply =
  match numbers with
  | n :: m :: ends when List.length ends = 2 * m ->
      if n > most_vertices then "skip" else reply (graph n ends)
  | _ -> failwith "expected N, M and then M edges"

let word verdict = if verdict then "yes" else "no"

let reply line =
  match List.filter (( <> ) "") (String.split_on_char ' ' (String.trim line)) with
  | [] -> failwith "the line is empty"
  | operation :: rest -> (
      match (operation, List.map number rest) with
      | "recognize", numbers -> about numbers (fun g -> word (recognize g))
      | "insert", u :: v :: numbers ->
          about numbers (fun g ->
              if not (distinct g u v) || adj g u v then failwith "the pair must be a non-edge";
              word (!rule g u v) ^ if !with_case then " " ^ case_name (case_of g u v) else "")
      | "delete", u :: v :: numbers ->
          about numbers (fun g ->
              if not (adj g u v) then failwith "the pair must be an edge";
              word (deletable g u v))
      | "generate", _ -> "skip"
      | _ -> failwith (Printf.sprintf "%S is no request" operation))

let () =
  Arg.parse
    [
      ("--rule", Arg.Symbol (List.map fst rules, fun name -> rule := List.assoc name rules),
        " the rule for insertions (default: exact)");
      ("--case", Arg.Set with_case, " add the paper's case to each insertion's reply");
    ]
    (fun extra -> fail (Printf.sprintf "unexpected argument %S" extra))
    "answer [--rule R] [--case]: replies to the requests of specs/protocol.md";
  let count = ref 0 in
  try
    while true do
      incr count;
      print_endline (reply (input_line stdin))
    done
  with
  | End_of_file -> ()
  | Failure cause -> fail (Printf.sprintf "line %d: %s" !count cause)
