// @ts-check
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @param {import("vscode").ExtensionContext} context */
exports.activate = async (context) => {
  const [command, ...args] = workspace.getConfiguration("spl").get("command", ["splc", "lsp"]);
  // Windows starts splc.cmd only through its shell.
  const options = { shell: process.platform === "win32" };
  const client = new LanguageClient("spl", "SPL", { command, args, options }, {
    documentSelector: [{ language: "spl" }, { scheme: "file", pattern: "**/*.{es,uel,vail}" }],
    synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.{spl,es,uel,vail}") },
  });
  context.subscriptions.push(client);
  await client.start();
};
