// Preloaded into npm, this file makes it run scripts side by side as it would on a machine with eight cores.
require("node:os").availableParallelism = () => 8;
