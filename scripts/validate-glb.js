// Runs Khronos's validator on each GLB file named, and fails on an error or a warning.
const fs = require('fs');
const validator = require('gltf-validator');

for (const file of process.argv.slice(2)) {
  validator.validateBytes(new Uint8Array(fs.readFileSync(file)), { maxIssues: 0 }).then(({ issues }) => {
    console.log(`${file}: ${issues.numErrors} errors, ${issues.numWarnings} warnings`);
    for (const issue of issues.messages.filter((message) => message.severity <= 1)) {
      console.log(`  ${issue.pointer}: ${issue.message}`);
      process.exitCode = 1;
    }
  });
}
