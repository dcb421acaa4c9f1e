// Vue's compiler moves the arguments of these calls out of `<script setup>`, away from all that the script declares.
import type { Node } from "oxc-parser";
import { ancestorsOf, pathOf } from "./nodes.js";

const MACRO = /^(define(Props|Emits|Model|Options)|withDefaults)$/;

export function isInMacro(node: Node): boolean {
  return ancestorsOf(node).some((above) => above.type === "CallExpression" && MACRO.test(pathOf(above.callee) ?? ""));
}
