import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createImages, serveAssets } from 'cms-elements/server';
import { Hono } from 'hono';
import sharp from 'sharp';
import { storages } from '../../support/stores.js';

const plain = (width, height) => sharp({ create: { width, height, channels: 3, background: '#f00' } });

async function imageFrom(bytes, name = 'a.png', options = {}) {
  const { store, keys } = await storages.disk();
  const file = await store.setFromString(await bytes, name);
  const image = createImages(store, options)(file);
  const bytesOf = async (chain) => store.getAsBuffer(...Object.values(await chain.getFile()));
  const app = new Hono().get('/assets/*', serveAssets(store, { imageOf: createImages(store, options) }));
  return { image, keys, bytesOf, app, store, file };
}

const wide = (options) => imageFrom(plain(200, 100).png().toBuffer(), 'a.png', options);
const pixelAt = async (bytes, left, top) => [
  ...(await sharp(bytes).ensureAlpha().extract({ left, top, width: 1, height: 1 }).raw().toBuffer()),
];

for (const [name, args, size] of [
  ['ScaleWidth', [150], [150, 75]],
  ['ScaleMaxWidth', [100], [100, 50]],
  ['ScaleHeight', [150], [300, 150]],
  ['ScaleMaxHeight', [150], [200, 100]],
  ['Fit', [300, 300], [300, 150]],
  ['FitMax', [300, 300], [200, 100]],
  ['ResizedImage', [200, 300], [200, 300]],
  ['Fill', [150, 150], [150, 150]],
  ['FillMax', [150, 150], [100, 100]],
  ['CropWidth', [150], [150, 100]],
  ['CropHeight', [50], [200, 50]],
  ['Pad', [100, 100, '00FF00', 50], [100, 100]],
]) {
  test(`${name}(${args}) makes ${size.join(' × ')} of 200 × 100`, async () => {
    const { image, bytesOf } = await wide();
    const { width, height } = await sharp(await bytesOf(image[name](...args))).metadata();
    assert.deepEqual([width, height], size);
    assert.deepEqual([await image[name](...args).getWidth(), await image[name](...args).getHeight()], size);
  });
}

test('a variant is named after its chain, and made once', async () => {
  let runs = 0;
  const { image, keys } = await wide({
    operations: { Turn: (each, _size, angle) => (runs++, each.rotate(angle)) },
  });
  assert.equal((await image.Fit(60, 60).getFile()).Variant, 'FitWzYwLDYwXQ');
  const chain = image.Fit(60, 60).apply('Turn', 90).ScaleWidth(15);
  const sizes = [...(await Promise.all([chain.getSize(), chain.getSize()])), await chain.getSize()];
  assert.deepEqual([sizes, runs], [Array(3).fill({ width: 15, height: 30 }), 1]);
  assert.match((await keys()).at(-1), /a__FitWzYwLDYwXQ_TurnWzkwXQ_ScaleWidthWzE1XQ\.png$/);
});

test('an image that nothing changes is the original, unless resampling is forced', async () => {
  const [{ image }, { image: forced }] = [await wide(), await wide({ forceResample: true })];
  const variants = [image.FitMax(300, 300), image.Resampled(), forced, forced.ScaleMaxWidth(300)].map(
    (each) => each.getFile(),
  );
  assert.deepEqual(
    (await Promise.all(variants)).map(({ Variant }) => Variant),
    ['', 'Resampled', 'Resampled', 'ScaleMaxWidthWzMwMF0'],
  );
});

test('padding has its colour and transparency', async () => {
  const { image, bytesOf } = await wide();
  assert.deepEqual(await pixelAt(await bytesOf(image.Pad(100, 100)), 50, 5), [255, 255, 255, 255]);
  assert.deepEqual(await pixelAt(await bytesOf(image.Pad(100, 100, '#0f0', 0)), 50, 5), [0, 255, 0, 255]);
  assert.equal((await pixelAt(await bytesOf(image.Pad(100, 100, '0f0', 100)), 50, 5))[3], 0);
  assert.deepEqual(await pixelAt(await bytesOf(image.Pad(100, 100, '0f0', 100)), 50, 50), [255, 0, 0, 255]);
});

test('padding a grey JPEG keeps the colour, and is white where it would be clear', async () => {
  const { image, bytesOf } = await imageFrom(plain(200, 100).toColourspace('b-w').jpeg().toBuffer(), 'a.jpg');
  const roughly = async (chain) =>
    (await pixelAt(await bytesOf(chain), 50, 5)).map((value) => Math.round(value / 255));
  assert.deepEqual(
    [await roughly(image.Pad(100, 100, '00f')), await roughly(image.Pad(100, 100, '000', 100))],
    [
      [0, 0, 1, 1],
      [1, 1, 1, 1],
    ],
  );
  await assert.rejects(image.ResizedImage(70_000, 1).getFile(), /a side of over 65500/);
});

test('EXIF orientation is honoured', async () => {
  const marked = plain(200, 100).composite([
    { input: await plain(20, 100).negate().png().toBuffer(), left: 0, top: 0 },
  ]);
  const { image, bytesOf } = await imageFrom(
    marked.withMetadata({ orientation: 6 }).jpeg().toBuffer(),
    'a.JPG',
  );
  assert.deepEqual(
    [await image.getSize(), await image.getOrientation()],
    [{ width: 100, height: 200 }, 'portrait'],
  );
  const bytes = await bytesOf(image.ScaleWidth(50));
  const { width, height, orientation } = await sharp(bytes).metadata();
  assert.deepEqual([width, height, orientation], [50, 100, undefined]);
  assert.ok((await pixelAt(bytes, 25, 2))[0] < 50, 'The left edge is on top.');
});

test('quality decides the size of a JPEG', async () => {
  const noise = {
    create: { width: 200, height: 100, channels: 3, noise: { type: 'gaussian', mean: 128, sigma: 40 } },
  };
  const { image, bytesOf } = await imageFrom(sharp(noise).jpeg({ quality: 100 }).toBuffer(), 'a.jpg');
  const [low, high] = [
    await bytesOf(image.Quality(20).ScaleWidth(150)),
    await bytesOf(image.ScaleWidth(150).Quality(95)),
  ];
  assert.ok(low.length * 2 < high.length);
});

test('an animation keeps its frames through one resize', async () => {
  const frames = await Promise.all(
    [plain(200, 100), plain(200, 100).negate()].map((each) => each.png().toBuffer()),
  );
  const { image, bytesOf } = await imageFrom(
    sharp(frames, { join: { animated: true } })
      .gif()
      .toBuffer(),
    'a.gif',
  );
  const { width, height, pages } = await sharp(await bytesOf(image.Fill(50, 40))).metadata();
  assert.deepEqual([width, height, pages], [50, 40, 2]);
});

test('a tag has dimensions, is lazy unless told otherwise, and keeps text as text', async () => {
  const { image } = await wide();
  assert.match(
    await image.Fit(60, 60).getTag({ alt: '"<R&D>' }),
    /^<img src="\/assets\/\w{10}\/a__FitWzYwLDYwXQ.png" width="60" height="30" alt="&quot;&lt;R&amp;D&gt;" loading="lazy">$/,
  );
  assert.doesNotMatch(await image.getTag({ lazy: false }), /loading/);
});

test('too many pixels are refused, coming in or going out', async () => {
  const { image: bomb } = await wide({ maxPixels: 19_999 });
  await assert.rejects(bomb.Fit(10, 10).getFile(), {
    code: 'too-large',
    message: '"a.png" is 200 × 100 pixels. The limit is 19,999 in all.',
  });
  await assert.rejects(
    (await wide()).image.ScaleWidth(50_000).getFile(),
    /The result of ScaleWidth would be 50000 × 25000/,
  );
});

test('a damaged image and a bad argument are named, and leave no variant', async () => {
  const photo = await plain(900, 900).jpeg().toBuffer();
  for (const bytes of [
    '',
    'text',
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    photo.subarray(0, photo.length / 2),
  ]) {
    const { image, keys } = await imageFrom(bytes, 'a.jpg');
    await assert.rejects(image.Fit(5, 5).getURL(), {
      code: 'bad-image',
      message: '"a.jpg" is damaged, or is not an image.',
    });
    assert.equal((await keys()).length, 1);
  }
  await assert.rejects((await imageFrom('x', 'a.pdf')).image.getWidth(), /is not a JPEG/);
  const { image } = await wide();
  for (const chain of [
    image.Fit(0, 5),
    image.Fit(5),
    image.ScaleWidth('5'),
    image.Pad(9, 9, 'red'),
    image.Quality(101),
    image.apply('constructor'),
  ])
    await assert.rejects(chain.getFile(), { code: 'bad-argument' });
});

for (const format of ['jpeg', 'png', 'webp', 'avif'])
  test(`no address of a ${format} says where it was taken, and its stored bytes stay as they were`, async () => {
    const position = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' } };
    const photo = await plain(40, 20).withExif(position).toFormat(format).toBuffer();
    const { image, app, store, file } = await imageFrom(photo, `a.${format}`);
    const urls = [
      image.getURL(),
      image.ScaleMaxWidth(800).getURL(),
      store.getAsURL(file.Filename, file.Hash),
    ];
    for (const url of await Promise.all(urls)) {
      const { exif, width } = await sharp(await (await app.request(url)).arrayBuffer()).metadata();
      assert.deepEqual([exif, width], [undefined, 40], url);
    }
    assert.deepEqual(await store.getAsBuffer(file.Filename, file.Hash), photo);
  });

test('a photo with a position that is too large to encode again is not served', async () => {
  const photo = plain(40, 20)
    .withExif({ IFD3: { GPSLatitudeRef: 'N' } })
    .jpeg()
    .toBuffer();
  const { app, store, file } = await imageFrom(photo, 'a.jpg', { maxPixels: 10 });
  assert.equal((await app.request(await store.getAsURL(file.Filename, file.Hash))).status, 404);
});

test("a TIFF's variants are of a type that browsers show, and keep its transparency", async () => {
  const clear = sharp({ create: { width: 40, height: 20, channels: 4, background: '#f000' } });
  const { image, app } = await imageFrom(clear.tiff({ compression: 'lzw' }).toBuffer(), 'a.tif');
  for (const chain of [image, image.FitMax(99, 99), image.Fit(10, 10)]) {
    const response = await app.request(await chain.getURL());
    const bytes = Buffer.from(await response.arrayBuffer());
    assert.deepEqual(
      [
        response.headers.get('Content-Type'),
        (await sharp(bytes).metadata()).format,
        (await pixelAt(bytes, 2, 2))[3],
      ],
      ['image/webp', 'webp', 0],
    );
  }
});

test('an animation that EXIF turns is upright, with its frames and their timing', async () => {
  const mark = { input: await plain(40, 100).negate().png().toBuffer(), left: 0, top: 0 };
  const frames = await Promise.all(
    [plain(200, 100).composite([mark]), plain(200, 100)].map((each) => each.png().toBuffer()),
  );
  const animation = sharp(frames, { join: { animated: true } }).withMetadata({ orientation: 6 });
  const { image, bytesOf } = await imageFrom(animation.webp({ delay: [70, 300] }).toBuffer(), 'a.webp');
  const bytes = await bytesOf(image.ScaleWidth(50));
  const { width, height, pages, delay } = await sharp(bytes).metadata();
  assert.deepEqual([width, height, pages, delay], [50, 100, 2, [70, 300]]);
  assert.ok((await pixelAt(bytes, 25, 5))[0] < 50, 'The left edge is on top.');
});

test('a HEIC photo is named as such', async () => {
  await assert.rejects(
    (await imageFrom('x', 'a.HEIC')).image.Fit(5, 5).getURL(),
    /HEIC photo.*Save it as JPEG/,
  );
});
