/** The syntax tree of Lua 5.1, with names resolved to their declarations. */
import type { Bytes } from "../vm/vm.ts";

/** The lines of a node's first and last tokens. */
export interface Span {
  readonly line: number;
  readonly endLine: number;
}

/** Offsets into the source, as `slice` takes them. */
export type Range = readonly [start: number, end: number];

/** A declared variable. All its uses point at this one object. */
export interface Local {
  readonly name: string;
  readonly line: number;
  used: boolean;
}

export type UnaryOperator = "not" | "-" | "#";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "^";
export type BinaryOperator = ArithmeticOperator | ".." | "==" | "~=" | "<" | "<=" | ">" | ">=" | "and" | "or";

export interface Name extends Span {
  readonly kind: "name";
  readonly name: string;
  /** Absent for a global. */
  readonly local: Local | undefined;
}

/** `a.b` is an index by the string "b". */
export interface Index extends Span {
  readonly kind: "index";
  readonly object: Expression;
  readonly key: Expression;
}

export interface Call extends Span {
  readonly kind: "call";
  /** The object, in a method call. */
  readonly callee: Expression;
  readonly method: string | undefined;
  readonly args: readonly Expression[];
  /** Where the arguments open, which is the line that Lua 5.1 reports for the call. */
  readonly argsLine: number;
}

export interface FunctionBody extends Span {
  readonly kind: "function";
  /** Starts with `self` in a method. */
  readonly parameters: readonly Local[];
  /** Present if the function takes `...`: the implicit `arg`, which is a table unless the body uses `...`. */
  readonly varargs: { readonly arg: Local; expanded: boolean } | undefined;
  readonly body: Block;
  /** From after the parameters' closing parenthesis to after `end`. */
  readonly bodyRange: Range;
}

export interface Field {
  /** Absent for a positional field. */
  readonly key: Expression | undefined;
  readonly value: Expression;
}

export interface Constructor extends Span {
  readonly kind: "table";
  readonly fields: readonly Field[];
}

export interface Binary extends Span {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Name
  | Index
  | Call
  | FunctionBody
  | Constructor
  | Binary
  | (Span &
      (
        | { readonly kind: "nil" | "true" | "false" | "..." }
        | { readonly kind: "number"; readonly value: number }
        | { readonly kind: "string"; readonly value: Bytes }
        | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
        | { readonly kind: "parentheses"; readonly inner: Expression }
      ));

export interface Clause {
  readonly condition: Expression;
  readonly body: Block;
}

export type Statement =
  | Call
  | (Span &
      (
        | { readonly kind: "local"; readonly locals: readonly Local[]; readonly values: readonly Expression[] }
        | {
            readonly kind: "assign";
            readonly targets: readonly Expression[];
            readonly values: readonly Expression[];
            readonly valuesRange: Range;
          }
        | { readonly kind: "localFunction"; readonly local: Local; readonly value: FunctionBody }
        | { readonly kind: "namedFunction"; readonly target: Name | Index; readonly value: FunctionBody }
        | { readonly kind: "if"; readonly clauses: readonly Clause[]; readonly otherwise: Block | undefined }
        | { readonly kind: "while" | "repeat"; readonly condition: Expression; readonly body: Block }
        | {
            readonly kind: "numericFor" | "genericFor";
            readonly locals: readonly Local[];
            readonly values: readonly Expression[];
            /** The line of `do`. */
            readonly bodyLine: number;
            readonly body: Block;
          }
        | { readonly kind: "do"; readonly body: Block }
        | { readonly kind: "return"; readonly values: readonly Expression[] }
        | { readonly kind: "break" }
      ));

export type Block = readonly Statement[];
