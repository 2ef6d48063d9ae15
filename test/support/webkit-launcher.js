// WebKitGTK for Web Test Runner, on a virtual display. Needs Debian's webkit2gtk-driver and xvfb.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { WebdriverLauncher } from '@web/test-runner-webdriver';

const host = '127.0.0.1';

/** WebDriver's code points for the keys that tests hold down. */
const modifiers = { Shift: '\uE008', Control: '\uE009', Alt: '\uE00A', Meta: '\uE03D' };

const enter = '\uE007';
const shifted = /[A-Z~!@#$%^&*()_+{}|:"<>?]/;

async function freePort() {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

class WebKitLauncher extends WebdriverLauncher {
  #processes = [];

  async initialize(config) {
    // Xvfb chooses a free display, and writes its number to this descriptor.
    const screen = await this.#run('Xvfb', [
      '-displayfd',
      '1',
      '-nolisten',
      'tcp',
      '-screen',
      '0',
      '1280x900x24',
    ]);
    const [display] = await once(screen.stdout, 'data');
    const { port } = this.options;
    await this.#run('WebKitWebDriver', [`--host=${host}`, `--port=${port}`], {
      DISPLAY: `:${parseInt(display)}`,
      // With no graphics card, compositing is only slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    });
    while (!(await fetch(`http://${host}:${port}/status`).catch(() => {}))) await wait(50);
    await super.initialize(config);
    this.name = 'WebKitGTK';
  }

  async stop() {
    await super.stop();
    this.#processes.reverse().forEach((each) => each.kill());
  }

  holdKey(sessionId, key, isDown) {
    return this.#act(sessionId, [{ type: isDown ? 'keyDown' : 'keyUp', value: modifiers[key] }]);
  }

  /** The runner's own holds all keys of a text at once, which loses double letters, and presses no Shift. */
  sendKeys(sessionId, keys) {
    if (keys[0].length > 1) return super.sendKeys(sessionId, keys);
    const around = (value, inner = []) => [{ type: 'keyDown', value }, ...inner, { type: 'keyUp', value }];
    const strike = (key) => (shifted.test(key) ? around(modifiers.Shift, around(key)) : around(key));
    return this.#act(sessionId, [...keys.join('').replaceAll('\n', enter)].flatMap(strike));
  }

  #act(sessionId, actions) {
    return this.driverManager.performActions(sessionId, [{ type: 'key', id: 'keyboard', actions }]);
  }

  async #run(command, args, env) {
    const child = spawn(command, args, {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.#processes.push(child);
    await once(child, 'spawn');
    child.stdout.resume();
    return child;
  }
}

export async function webKitLauncher() {
  return new WebKitLauncher({
    hostname: host,
    port: await freePort(),
    path: '/',
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  });
}
