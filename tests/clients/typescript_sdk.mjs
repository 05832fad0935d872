// Calls each tool with the TypeScript SDK, which validates every result against its output schema.
// Usage: node typescript_sdk.mjs CALLS_AS_JSON (URL | COMMAND). Prints each tool's summary.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";

const [calls, target] = [JSON.parse(process.argv[2]), process.argv[3]];
const client = new Client({ name: "drivewright-tests", version: "1" });
await client.connect(
  target.startsWith("http")
    ? new StreamableHTTPClientTransport(new URL(target))
    : new StdioClientTransport({ command: target, args: ["serve"] }),
);
const summaries = {};
for (const tool of (await client.listTools()).tools) {
  if (!tool.outputSchema) throw new Error(`${tool.name} has no output schema to validate against`);
  const reply = await client.callTool({ name: tool.name, arguments: calls[tool.name] });
  summaries[tool.name] = reply.structuredContent.summary;
}
await client.close();
console.log(JSON.stringify(summaries));
