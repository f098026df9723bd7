/**
 * Reading a named field takes the stock interpreter two calls or more, which V8 does not inline. With this patch it
 * finds a field of the table itself, or of its `__index` table, on the spot, and calls `luaV_gettable` otherwise.
 */
import { TYPE } from "../c-api.ts";
import * as at from "../layout.ts";
import { access, constant, I32, NO_RESULT, OP } from "../wasm-encoding.ts";
import type { Edit } from "../wasm-rewriter.ts";
import { insert, replace } from "./edit.ts";

type Code = readonly number[];

const GET_TABLE = [OP.call, 0xba, 0x03];
const THREAD = 0;
/** New locals, after those that `luaV_execute` has. The first three point at values. */
const [HOLDER, KEY, RESULT, TABLE, NODE] = [22, 23, 24, 25, 26];

const load = (address: Code, offset: number): Code => [...address, ...access(OP.i32Load, offset)];
const local = (index: number): Code => [OP.localGet, index];
const payload = (value: number): Code => load(local(value), 0);
const typeOf = (value: number): Code => load(local(value), at.VALUE_TYPE);
const is = (type: Code, wanted: number): Code => [...type, ...constant(wanted), OP.i32Equal];
const when = (condition: Code, ...body: Code[]): Code => [...condition, OP.if, NO_RESULT, ...body.flat(), OP.end];

/** Leaves in `NODE` the entry of `TABLE` with that string for its key. A chain ends at address 0, which holds a nil. */
function find(name: Code): Code {
  const size = [...constant(1), ...local(TABLE), ...access(OP.i32Load8, at.TABLE_NODES_LOG), OP.i32ShiftLeft];
  const place = [...load(name, at.STRING_HASH), ...size, ...constant(1), OP.i32Subtract, OP.i32And];
  const offset = [...place, ...constant(Math.log2(at.NODE_SIZE)), OP.i32ShiftLeft];
  return [
    ...[...load(local(TABLE), at.TABLE_NODES), ...offset, OP.i32Add, OP.localSet, NODE],
    ...[OP.block, NO_RESULT, OP.loop, NO_RESULT],
    ...[...load(local(NODE), at.VALUE_SIZE), ...name, OP.i32Equal],
    ...[...is(load(local(NODE), at.VALUE_SIZE + at.VALUE_TYPE), TYPE.string), OP.i32And, OP.brIf, 1],
    ...[...load(local(NODE), at.NODE_NEXT), OP.localTee, NODE, OP.brIf, 0],
    ...[OP.end, OP.end],
  ];
}

/** If `value` is a table that has the field, stores the result and leaves the block that is `depth` levels out. */
function readFrom(value: number, depth: number): Code {
  return when(
    is(typeOf(value), TYPE.table),
    [...payload(value), OP.localSet, TABLE, ...find(payload(KEY))],
    when(
      typeOf(NODE),
      [...local(RESULT), ...local(NODE), ...access(OP.i64Load, 0), ...access(OP.i64Store, 0)],
      [...local(RESULT), ...typeOf(NODE), ...access(OP.i32Store, at.VALUE_TYPE), OP.br, depth + 2],
    ),
  );
}

/** A userdata keeps its metatable where a table does. */
const HAS_OWN_METATABLE = [...is(typeOf(HOLDER), TYPE.table), ...is(typeOf(HOLDER), TYPE.userdata), OP.i32Or];
const INDEX_NAME = load(load(local(THREAD), at.THREAD_SHARED), at.SHARED_INDEX_NAME);

const READ_FIELD: Code = [
  ...[OP.localSet, RESULT, OP.localSet, KEY, OP.localSet, HOLDER, OP.drop, OP.block, NO_RESULT],
  ...when(
    [...is(typeOf(KEY), TYPE.string), ...HAS_OWN_METATABLE, OP.i32And],
    readFrom(HOLDER, 1),
    when([...load(payload(HOLDER), at.TABLE_METATABLE), OP.localTee, TABLE], find(INDEX_NAME), readFrom(NODE, 2)),
  ),
  ...[...[THREAD, HOLDER, KEY, RESULT].flatMap(local), ...GET_TABLE, OP.end],
];

export const QUICK_FIELD_READS: readonly Edit[] = [
  // A fourth group of locals.
  replace(0x1ff72, [3], [4]),
  insert(0x1ff79, [5, I32]),
  // GETGLOBAL, GETTABLE and SELF
  ...[0x20245, 0x20280, 0x20434].map((place) => replace(place, GET_TABLE, READ_FIELD)),
];
