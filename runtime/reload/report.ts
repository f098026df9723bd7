export interface ReloadReport {
  /** `patch` changed code in place; `full` loaded the mods afresh; `none` found no running code to change. */
  readonly kind: "none" | "patch" | "full";
  /** Files as `MOD/PATH`, mods that came or went by name, and `config`. */
  readonly changed: readonly string[];
  /** How many entities got new code or, in a full reload, were carried over. */
  readonly entities: number;
  readonly milliseconds: number;
}
