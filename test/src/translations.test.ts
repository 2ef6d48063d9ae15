import { expect } from '@open-wc/testing';
import { translations } from '../../components/index.js';
import { formatBytes } from '../../src/translations/format-bytes.js';
import { afterTest, frame, inShadow, mount, words } from '../support/browser.js';

function speak(language) {
  document.documentElement.lang = language;
  afterTest(() => (document.documentElement.lang = 'en'));
}

describe('translations', () => {
  it('fall back from the region to the language to English', () => {
    speak('de_AT');
    translations.add('de', { cancel: 'Abbrechen', close: 'Schließen' });
    translations.add('de-AT', { close: 'Zumachen' });
    expect(['close', 'cancel', 'dismiss'].map((key) => translations.t(key))).to.eql([
      'Zumachen',
      'Abbrechen',
      'Dismiss',
    ]);
  });

  it('choose the plural by the rules of the language', () => {
    speak('pl');
    translations.add('pl', {
      uploadTooMany: { one: '{count} plik', few: '{count} pliki', other: '{count} plików' },
    });
    const texts = [1, 3, 5].map((count) => translations.t('uploadTooMany', { count }));
    expect(texts).to.eql(['1 plik', '3 pliki', '5 plików']);
  });

  it('leave placeholders in a value alone', () => {
    expect(translations.t('deleted', { title: '{title} $&' })).to.equal('Deleted “{title} $&”');
  });

  it('reach elements that are showing already', async () => {
    speak('fr');
    const field = await mount('<cms-upload-field name="a" url="/mock/a"></cms-upload-field>');
    translations.add('fr', { uploadChooseOne: 'Choisir un fichier' });
    await frame();
    expect(words(inShadow(field, '.dropzone'))).to.contain('Choisir un fichier');
  });

  it('survive a malformed lang', () => {
    speak('not a language');
    expect([0, 1536, 1048576].map(formatBytes)).to.eql(['0 bytes', '1.5 kB', '1 MB']);
  });
});
