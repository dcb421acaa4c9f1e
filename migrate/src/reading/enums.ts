// The project's enums, and what in a declaration keeps one from moving.
import ts from "typescript";
import { hasModifier, isExportedByName, nodesIn, placeKey, placeOf, type Place } from "../syntax.js";
import { obstacleIn, type Source, type Workspace } from "./workspace.js";

export interface Member {
  readonly node: ts.EnumMember;
  readonly name: string;
  /** The value that the compiler worked out, or `undefined` if it is computed at run time. */
  readonly value: string | number | undefined;
}

export interface Reason extends Place {
  readonly why: string;
}

export class Enum {
  readonly name: string;
  readonly members: readonly Member[];
  readonly isConst: boolean;
  readonly isNumeric: boolean;
  readonly isExported: boolean;
  /** Whether it is declared in a function or a block, and not at the top of a file or a namespace. */
  readonly isLocal: boolean;
  /** The first use that may need its reverse keys, if there is one. */
  reverseUse: Place | undefined;
  /** Whether code combines its members with bit operators, as flags are. */
  isCombined = false;
  /** Whether code names the enum itself as a type. */
  isUsedAsType = false;
  /** Why the enum stays native, if it does. */
  reason: Reason | undefined;
  /** The enums whose members' values name this one. If one of them stays, so must this. */
  readonly dependents = new Set<Enum>();

  constructor(
    readonly node: ts.EnumDeclaration,
    readonly source: Source,
  ) {
    this.name = node.name.text;
    this.members = node.members.map((member) => ({
      node: member,
      name: (member.name as ts.Identifier).text ?? member.name.getText(),
      value: source.checker.getConstantValue(member),
    }));
    this.isConst = hasModifier(node, ts.ModifierFlags.Const);
    this.isNumeric = this.members.some(({ value }) => typeof value !== "string");
    this.isLocal = !ts.isSourceFile(node.parent) && !ts.isModuleBlock(node.parent);
    this.isExported =
      !this.isLocal && (hasModifier(node, ts.ModifierFlags.Export) || isExportedByName(this.name, source.file));
  }

  /** Notes a use that may read the reverse keys. A string enum has none. */
  needsReverseKeys(at: ts.Node | Place): void {
    if (this.isNumeric) this.reverseUse ??= "kind" in at ? placeOf(at) : at;
  }

  /** Takes back the reason, for an enum that was blamed wrongly. */
  moveAfterAll(): void {
    this.reason = undefined;
  }

  /** Keeps the enum native. The first reason stands. */
  leave(why: string, at: ts.Node | Place = this.node.name): void {
    this.reason ??= { why, ...("kind" in at ? placeOf(at) : at) };
  }
}

export const moves = ({ reason }: Enum): boolean => !reason;

export class Enums {
  readonly all: Enum[] = [];
  readonly #byPlace = new Map<string, Enum>();

  constructor({ sources }: Workspace) {
    for (const source of sources.values()) {
      for (const node of /\benum\b/.test(source.file.text) ? nodesIn(source.file, ts.isEnumDeclaration) : []) {
        const found = new Enum(node, source);
        this.all.push(found);
        this.#byPlace.set(placeKey(node), found);
        checkDeclaration(found);
      }
    }
  }

  /** The enum that a symbol is, or is a member of. */
  of(symbol: ts.Symbol | undefined): Enum | undefined {
    const declaration = symbol?.declarations?.find((node) => ts.isEnumDeclaration(node) || ts.isEnumMember(node));
    return declaration && this.#byPlace.get(placeKey(ts.isEnumMember(declaration) ? declaration.parent : declaration));
  }
}

function checkDeclaration(found: Enum): void {
  const { node, members, source } = found;
  const obstacle = obstacleIn(source);
  if (obstacle) found.leave(obstacle);
  const isAmbient =
    source.file.isDeclarationFile || ts.findAncestor(node, (above) => hasModifier(above, ts.ModifierFlags.Ambient));
  if (isAmbient) found.leave("it is ambient: only declared, with its values elsewhere");
  const other = source.checker.getSymbolAtLocation(node.name)?.declarations?.find((each) => each !== node);
  if (other)
    found.leave(
      `it is merged with ${ts.isEnumDeclaration(other) ? "another enum" : "a namespace"} of the same name`,
      other,
    );
  if (!members.length) found.leave("it has no members");
  for (const { node: member, name, value } of members) {
    if (value === undefined) found.leave(`the value of ${name} is computed at run time`, member);
    else if (Number.isNaN(value) || Object.is(value, -0)) found.leave(`the value of ${name} is NaN or -0`, member);
    else if (name === "__proto__") found.leave("a member is named __proto__", member);
  }
  if (ts.isCaseOrDefaultClause(node.parent)) found.leave("it is declared in a case of a switch");
  if (source.project.original.getSyntacticDiagnostics(source.file).length) found.leave("its file has a syntax error");
  if (!ts.isExternalModule(source.file))
    found.leave(
      "it is in a global script, which an import would turn into a module; add `export {}` to the file first",
    );
}
