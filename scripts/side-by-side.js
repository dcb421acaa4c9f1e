// Runs shell commands as many at a time as there are cores, and prints the output of each when it ends.
import { exec } from "node:child_process";
import { availableParallelism } from "node:os";

const commands = process.argv.slice(2);

async function work() {
  for (let command; (command = commands.shift());) {
    await new Promise((resolve) => {
      exec(command, { maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
        process.stdout.write(`${error ? "FAILED" : "passed"}: ${command}\n${stdout}${stderr}`);
        if (error) process.exitCode = 1;
        resolve(undefined);
      });
    });
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
