import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TreeNode } from "../protocol.ts";

interface Props {
  readonly root: TreeNode;
  isBreakpoint(id: string): boolean;
  toggleBreakpoint(id: string): void;
}

interface Row {
  readonly node: TreeNode;
  readonly depth: number;
  readonly isOpen: boolean;
}

export function TreeView({ root, isBreakpoint, toggleBreakpoint }: Props): JSX.Element {
  // Until the user folds or unfolds a node, it is open only while it runs.
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [focused, setFocused] = useState(root.id);
  const rowsUnder = (node: TreeNode, depth: number): Row[] => {
    const isOpen = node.children.length > 0 && (opened.get(node.id) ?? (depth === 0 || node.status === "RUNNING"));
    return [{ node, depth, isOpen }, ...(isOpen ? node.children.flatMap((child) => rowsUnder(child, depth + 1)) : [])];
  };
  const rows = rowsUnder(root, 0);
  const tabStop = rows.find(({ node }) => node.id === focused)?.node.id ?? root.id;
  const setOpen = (id: string, isOpen: boolean): void => setOpened(new Map(opened).set(id, isOpen));

  const handleKey = (event: KeyboardEvent, { node, depth, isOpen }: Row, index: number): void => {
    const focusRow = (place: number): void =>
      ((event.currentTarget as Element).parentElement?.children[place] as HTMLElement)?.focus();
    const actions: Record<string, () => void> = {
      ArrowDown: () => focusRow(index + 1),
      ArrowUp: () => focusRow(index - 1),
      ArrowRight: () => (isOpen ? focusRow(index + 1) : setOpen(node.id, true)),
      ArrowLeft: () =>
        isOpen ? setOpen(node.id, false) : focusRow(rows.slice(0, index).findLastIndex((row) => row.depth < depth)),
      Home: () => focusRow(0),
      End: () => focusRow(rows.length - 1),
      Enter: () => setOpen(node.id, !isOpen),
      b: () => toggleBreakpoint(node.id),
    };
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  };

  return (
    <div role="tree" aria-label="Behaviour tree">
      {rows.map((row, index) => {
        const { node, depth, isOpen } = row;
        return (
          <div
            role="treeitem"
            key={node.id}
            data-status={node.status}
            aria-level={depth + 1}
            aria-expanded={node.children.length > 0 ? isOpen : undefined}
            tabIndex={node.id === tabStop ? 0 : -1}
            title={[node.location, node.detail].join("\n").trim()}
            onFocus={() => setFocused(node.id)}
            onClick={() => setOpen(node.id, !isOpen)}
            onKeyDown={(event) => handleKey(event, row, index)}
          >
            <button
              type="button"
              class="breakpoint"
              tabIndex={-1}
              aria-label={`Pause when ${node.label} starts`}
              aria-pressed={isBreakpoint(node.id)}
              onClick={(event) => {
                event.stopPropagation();
                toggleBreakpoint(node.id);
              }}
            />
            <span class="label" style={{ marginLeft: `${depth * 12}px` }}>
              {node.label}
              {!isOpen && node.children.length === 1 && <small> {node.children[0]?.label}</small>}
            </span>
            <small>{node.location.split("/").at(-1)}</small>
            <span class="status">{node.status.toLowerCase()}</span>
          </div>
        );
      })}
    </div>
  );
}
