// Reads [path, text] pairs as JSON, and prints the rules that each text would break if that file held it.
// It is a program because Jest cannot load ESLint's configuration, an ES module.
import { json } from 'node:stream/consumers';
import { ESLint } from 'eslint';

const eslint = new ESLint();
const broken = [];
for (const [filePath, text] of await json(process.stdin)) {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  broken.push(messages.map(({ ruleId, message }) => ruleId ?? message));
}
console.log(JSON.stringify(broken));
