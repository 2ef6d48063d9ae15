import { expect } from '@open-wc/testing';
import { translations } from '../../components/index.js';
import { english } from '../../src/translations/english.js';
import { formatBytes } from '../../src/translations/format-bytes.js';
import { translationsArriving } from '../../src/translations/translate.js';
import { gridMarkup } from '../support/grid-markup.js';
import { kit } from '../support/script-tags.js';
import { afterTest, frame, inShadow, mount, openPage, until, words } from '../support/browser.js';

function speak(language) {
  document.documentElement.lang = language;
  afterTest(() => (document.documentElement.lang = 'en'));
}

describe('translations', () => {
  it('fall back from the region to the language to English', () => {
    speak('nl_BE');
    translations.add('nl', { cancel: 'Annuleren', close: 'Sluiten' });
    translations.add('nl-BE', { close: 'Toedoen' });
    expect(['close', 'cancel', 'dismiss'].map((key) => translations.t(key))).to.eql([
      'Toedoen',
      'Annuleren',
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
    speak('it');
    const field = await mount('<cms-upload-field name="a" url="/mock/a"></cms-upload-field>');
    translations.add('it', { uploadChooseOne: 'Scegli un file' });
    await frame();
    expect(words(inShadow(field, '.dropzone'))).to.contain('Scegli un file');
  });

  it('survive a malformed lang', () => {
    speak('not a language');
    expect([0, 1536, 1048576].map(formatBytes)).to.eql(['0 bytes', '1.5 kB', '1 MB']);
  });
});

describe('the shipped translations', () => {
  const placeholders = (text) =>
    [...new Set(text.match(/\{\w+\}/g))].filter((name) => name !== '{count}').sort();
  const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));

  for (const language of ['ar', 'de', 'es', 'fr']) {
    it(`${language} has every message, with its placeholders and plural`, async () => {
      const { default: messages } = await import(`/src/translations/${language}.ts`);
      expect(Object.keys(messages).sort()).to.eql(Object.keys(english).sort());
      for (const [key, message] of Object.entries(messages)) {
        const source = formsOf(english[key]).at(-1);
        for (const form of formsOf(message)) expect(placeholders(form), key).to.eql(placeholders(source));
        expect(formsOf(message).at(-1).includes('{count}'), key).to.equal(source.includes('{count}'));
        if (typeof english[key] !== 'string') expect(message, key).to.include.keys('one', 'other');
      }
    });
  }

  it('count in the forms of Arabic', async () => {
    speak('ar-EG');
    await translationsArriving();
    expect([0, 1, 2, 3, 11, 100].map((count) => translations.t('filesCount', { count }))).to.eql([
      '0 ملف',
      'ملف واحد',
      'ملفان',
      '3 ملفات',
      '11 ملفًا',
      '100 ملف',
    ]);
  });

  it("give way to the page's own, whichever comes first", async () => {
    speak('es');
    translations.add('es', { cancel: 'Anular' });
    await translationsArriving();
    expect(['cancel', 'close'].map((key) => translations.t(key))).to.eql(['Anular', 'Cerrar']);
  });

  it('are fetched only for the language of the page, and follow a change of it', async () => {
    const page = await openPage(`${kit}<cms-upload-field name="a" url="/mock/a"></cms-upload-field>`);
    const fetched = () =>
      page.performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => /cms-(\w\w)-/.exec(name)?.[1] ?? []);
    expect(fetched()).to.eql([]);
    page.document.documentElement.lang = 'de';
    await until(() =>
      words(inShadow(page.document.querySelector('cms-upload-field'), '.dropzone')).includes('Datei'),
    );
    expect(fetched()).to.eql(['de']);
  });

  it('reach the labels that were written before they arrived', async () => {
    const page = await openPage(`<script>document.documentElement.lang = 'fr'</script>${kit}
      <cms-upload-field name="a" url="/mock/a"></cms-upload-field><cms-grid-field>${gridMarkup()}</cms-grid-field>`);
    const label = (selector) => page.document.querySelector(selector);
    await until(() => label('[type=file]').ariaLabel === 'Choisir un fichier');
    await until(() => label('cms-action-menu').label === 'Actions pour Apple');
  });
});
