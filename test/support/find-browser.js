import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// A headless shell has no window to set up, and so opens a fresh profile in well under half the time.
const commands = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const macChrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const args = [
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-dev-shm-usage',
];

function installedBrowser() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const onPath = commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return CHROME_PATH || [...onPath, macChrome].find((path) => existsSync(path));
}

function starts(executablePath) {
  try {
    execFileSync(executablePath, ['--version'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

async function packagedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const env = { ...process.env };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  if (!starts(executablePath)) {
    // The package also carries NSS and the other libraries that a bare system lacks.
    await inflate(
      fileURLToPath(new URL('../../node_modules/@sparticuz/chromium/bin/al2023.tar.br', import.meta.url)),
    );
    env.LD_LIBRARY_PATH = [join(tmpdir(), 'al2023', 'lib'), env.LD_LIBRARY_PATH]
      .filter(Boolean)
      .join(delimiter);
  }
  // This build has no sandbox helper, whoever runs it.
  return { executablePath, env, args: [...new Set([...args, '--no-sandbox'])], isHeadlessShell: true };
}

/** The browser of CHROME_PATH or PATH, or else the Chromium that an npm package ships. */
export async function findBrowser() {
  const executablePath = installedBrowser();
  return executablePath
    ? { executablePath, env: process.env, args, isHeadlessShell: /headless.shell/.test(executablePath) }
    : packagedBrowser();
}

export const findFirefox = () =>
  process.env.FIREFOX_PATH ||
  execFileSync('sh', ['-c', 'command -v firefox-esr || command -v firefox'], { encoding: 'utf8' }).trim();
