import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts a server in a process of its own. The script sends its port, and answers each later message. */
export async function startServer(script: URL, args: readonly string[], execArgv = ['--expose-gc']) {
  const child = fork(script, args, { execArgv, env: { ...process.env, NODE_ENV: 'production' } });
  const exited = once(child, 'exit');
  const reply = async () => {
    const died = exited.then(([code]) => Promise.reject(new Error(`The server for ${args} exited with ${code}.`)));
    return (await Promise.race([once(child, 'message'), died]))[0];
  };
  return {
    port: (await reply()) as number,
    ask: <Answer>() => {
      child.send('report');
      return reply() as Promise<Answer>;
    },
    stop: () => {
      child.kill();
      return exited;
    },
  };
}

/** The server's side. It ends with its parent, however that ends. */
export function announce(port: number, report: () => object = () => ({})): void {
  process.on('disconnect', () => process.exit()).on('message', () => process.send?.(report()));
  process.send?.(port);
}
