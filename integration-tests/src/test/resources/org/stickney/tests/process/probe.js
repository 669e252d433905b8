// Uses each plot of a page, and leaves what it saw in an attribute for BrowserTest.
(() => {
  const faults = [];
  addEventListener('error', event => faults.push(event.message));
  addEventListener('securitypolicyviolation', event => faults.push(`asked for ${event.blockedURI}`));

  const pause = () => new Promise(resolve => setTimeout(resolve, 150));

  async function use(node) {
    const holder = node.querySelector('[role=img]');
    const chart = echarts.getInstanceByDom(holder);
    const press = text => [...node.querySelectorAll('.bar button')].find(button => button.textContent === text).click();
    const pixels = () => {
      chart.getZr().refreshImmediately();
      const canvas = holder.querySelector('canvas');
      return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
    };
    const differ = (one, other) => one.some((value, i) => value !== other[i]);
    const scale = axis => Math.abs(chart.convertToPixel(axis, 1e9) - chart.convertToPixel(axis, 0));
    const point = (type, dx) => {
      const box = holder.getBoundingClientRect();
      const at = {bubbles: true, clientX: box.left + box.width * 0.45 + dx, clientY: box.top + 100};
      holder.querySelector('canvas').dispatchEvent(new MouseEvent(type, at));
    };

    const seen = {kind: node.dataset.drawn, colouredPixels: 0};
    const first = pixels();
    for (let i = 0; i < first.length; i += 4) {
      if (first[i + 3] > 100 && Math.max(...first.subarray(i, i + 3)) - Math.min(...first.subarray(i, i + 3)) > 60) seen.colouredPixels++;
    }
    const before = scale({xAxisIndex: 0});
    seen.aspect = before / scale({yAxisIndex: 0});
    press('+');
    seen.zoomedBy = scale({xAxisIndex: 0}) / before;
    press('Reset');
    seen.resets = scale({xAxisIndex: 0}) === before;

    const legend = [...node.querySelectorAll('.legend button')];
    seen.legend = legend.map(button => button.textContent);
    const count = () => chart.getOption().series.reduce((sum, series) => sum + (series.data?.length ?? 0), 0);
    const all = count();
    legend[0].click();
    seen.legendHides = count() < all;
    legend[0].click();

    if (seen.kind === 'space') {
      const still = pixels();
      point('pointerdown', 0);
      point('pointermove', 60);
      point('pointerup', 60);
      seen.turns = differ(still, pixels());
    } else if (seen.kind === 'heatMap') {
      const menu = node.querySelector('select');
      menu.selectedIndex = 1;
      menu.dispatchEvent(new Event('change'));
      seen.layersDiffer = differ(first, pixels());
    }
    pixels();
    point('mousemove', 0);
    await pause();
    seen.tip = node.querySelector('.tip')?.textContent;
    return seen;
  }

  addEventListener('load', async () => {
    const figures = [];
    for (const node of document.querySelectorAll('figure')) {
      await use(node).then(seen => figures.push(seen), fault => faults.push(`${fault.stack} in ${node.innerText}`));
    }
    document.body.dataset.seen = encodeURIComponent(JSON.stringify({
      faults,
      figures,
      title: document.title,
      heading: document.querySelector('h1').textContent,
      images: document.images.length,
    }));
  });
})();
