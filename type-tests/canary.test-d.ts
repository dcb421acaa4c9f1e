// Wrong on purpose: see scripts/run-type-tests.js.
import { expectType } from "tsd";
import { add } from "../dist/index.js";

const two = add(1, 1);
expectType<3>(two);
