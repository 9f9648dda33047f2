import { readFileSync, writeFileSync } from 'node:fs';
import { runAvantan } from '@avantan/harness';
import jsQR from 'jsqr';
import type { Browser, Page } from 'playwright-core';
import type { Api } from '../testing/api';
import { PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';
import { openedCounselling } from '../testing/signed-history';
import { edited, keysOf, opened } from './outsider';
import { Phone } from './phone';

/** The whole sheet as it prints, at 192 dots to the inch, as a scanner would see it. */
async function scanPrinted(page: Page) {
  const screen = await page.context().newCDPSession(page);
  await page.emulateMedia({ media: 'print' });
  await screen.send('Emulation.setDeviceMetricsOverride', {
    width: 673,
    height: 1024,
    deviceScaleFactor: 2,
    mobile: false,
  });
  const { data } = await screen.send('Page.captureScreenshot', { format: 'png' });
  const [width, grey] = await page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
    const paper = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    paper.drawImage(image, 0, 0);
    const greens = paper.getImageData(0, 0, image.width, image.height).data.filter((_, at) => at % 4 === 1);
    return [image.width, new TextDecoder().decode(greens.map((green) => 32 + (green >> 2)))] as const;
  }, data);
  const pixels = new Uint32Array(Buffer.from(grey)).map((level) => ((level - 32) << 2) * 0x01010101);
  return jsQR(new Uint8ClampedArray(pixels.buffer), width, grey.length / width, { inversionAttempts: 'dontInvert' })
    ?.data;
}

export function pagesSuite(platform: Platform, browser: () => Browser) {
  describe('under an honest server', () => {
    let operator: Api;
    beforeAll(async () => {
      operator = await openedCounselling(platform.api(), 'honest');
      await operator.applicant('आशा').do('submitChoices', { choices: [{ programme: 'H1' }] });
      await operator.finish(1);
    });

    it('her phone finds nothing wrong, and nor does verify in the file that she saves', async () => {
      const phone = await Phone.of(operator.applicant('d'), browser());
      const { her } = phone;
      await her.follow('Result');
      await her.follow('Check my result');
      expect(await phone.verdict()).toEqual(['The check found nothing wrong']);
      await her.sees(/^The seat on your letter is the one in your record: <b>Naval<\/b>, Architecture \(R1\), River/);
      for (const fold of ['Read your record', 'See each choice']) await her.page.getByText(fold).click();
      await her.sees(/^Civil Engineering.*OPEN.*: closed at 1; your rank is 4$/);
      await her.inspect('her check');

      const { file, status, stdout } = await phone.verifySaved();
      expect([status, stdout.replace(/20\S+Z|(?<=key )\S+/g, '…')]).toEqual([
        0,
        `Applicant "d", in round 1 of "honest":

ok     The authority signed the result of round 1 on ….
ok     Your record is one of the 7 that the statement covers.
ok     Your record holds the list on your receipt of …. Choices: 2.
note   That list came from the authority’s files, or was saved with no signed receipt. Read it, to be sure that it is yours.
ok     The seat on your letter is the one in your record: a seat at "R1" under "OPEN" in pool "home".
ok     Choices above this result that closed before your rank, or were not open to you: 1.

The check found nothing wrong.
This rests on the key … which came with it. Compare with the authority's, or give --keys.
`,
      ]);

      const text = readFileSync(file, 'utf8');
      const verifyAs = (bytes: string | Buffer, name: string) => (
        writeFileSync(file + name, bytes),
        runAvantan(['verify', '--proof', file + name])
      );
      const fromNotepad = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
      expect(
        await Promise.all([
          verifyAs(fromNotepad, 'a'),
          verifyAs(text.replace('\\"\\":4', '\\"\\":1'), 'b'),
          verifyAs(text.slice(0, -9), 'c'),
        ]),
      ).toMatchObject([
        { status: 0 },
        { status: 1, stdout: expect.stringContaining('FAULT  The record that you were given is not one') },
        { status: 2, stderr: expect.stringContaining('it is damaged, or is not a proof') },
      ]);
      await her.leave();
    });

    it("her letter's printed code leads anyone to its standing, and an edited one is refused", async () => {
      const phone = await Phone.of(operator.applicant('आशा'), browser());
      await phone.goTo('me/result/letter');
      await phone.her.page.locator('.letter-code').waitFor();
      await phone.her.inspect('her letter');
      const onPaper = await phone.her.page.locator('.letter').innerText();
      expect(
        (await phone.her.page.pdf({ preferCSSPageSize: true })).toString('latin1').match(/\/Type \/Page\b/g),
      ).toHaveLength(1);
      const [page, letter] = (await scanPrinted(phone.her.page))!.split('#') as [string, string];
      expect([page, opened(letter, await keysOf(platform.url))]).toMatchObject([
        `${platform.url}/portal/c/honest/letter`,
        { applicant: 'आशा', name: 'नमूना तीन', programme: 'H1', category: 'SC', round: 1 },
      ]);

      const officer = await Visitor.on(browser(), PHONE);
      await officer.page.goto(`${page}#${letter}`);
      await officer.sees('This letter is genuine, and the applicant holds this seat');
      await officer.inspect('a genuine letter');
      const facts = await officer.page.locator('.facts dd').allInnerTexts();
      expect([facts.length, facts.filter((fact) => !onPaper.includes(fact))]).toEqual([7, []]);

      await officer.page.goto(`${page}#${edited(letter, { applicant: 'e', name: 'Sample Six' })}`);
      await officer.sees('This letter is not genuine');
      expect(await officer.page.locator('main').innerText()).not.toContain('Sample Six');

      await operator.do('cancelSeat', { applicant: 'आशा', reason: 'A false certificate.' });
      await officer.page.goto(`${page}#${letter}`);
      await officer.sees('This letter is genuine, but the applicant no longer holds this seat');
      await Promise.all([officer.leave(), phone.her.leave()]);
    });
  });
}
