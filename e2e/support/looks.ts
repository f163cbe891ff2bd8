const PROPERTIES =
  `color background-color font-family font-size font-weight font-style line-height text-align display
  row-gap column-gap padding-top padding-right padding-bottom padding-left border-top-width border-left-width`.split(
    /\s+/,
  );

/** Runs in the page. */
async function measure([selector, properties]) {
  const root = document.querySelector(selector);
  for (const image of root.querySelectorAll("img")) image.loading = "eager";
  await Promise.all([...root.querySelectorAll("img")].map((image) => image.decode().catch(() => undefined)));
  await document.fonts.ready;
  return [...root.querySelectorAll(":not(script, style, template, link)")].map((element) => {
    const style = getComputedStyle(element);
    return {
      name: `${element.localName}.${element.classList[0] ?? ""}`,
      width: element.getBoundingClientRect().width,
      ...Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)])),
    };
  });
}

/** How the content at two addresses differs, element by element, in a wide and in a narrow window. */
export async function looksDifferences(
  page,
  theirUrl,
  ourUrl,
  [theirRoot, ourRoot] = [".wp-block-post-content", ".wp-innermost"],
) {
  const measureAt = async (url, selector) => {
    await page.goto(url);
    const sizes = [];
    for (const width of [1280, 390]) {
      await page.setViewportSize({ width, height: 800 });
      sizes.push(await page.evaluate(measure, [selector, PROPERTIES]));
    }
    return sizes.flat();
  };
  const theirs = await measureAt(theirUrl, theirRoot);
  const ours = await measureAt(ourUrl, ourRoot);
  if (ours.length !== theirs.length) return [`${theirs.length} elements, and we have ${ours.length}`];
  return theirs.flatMap((element, index) =>
    Object.entries(element)
      .filter(([name, value]) =>
        name === "width" ? Math.abs(value - ours[index].width) > 1 : value !== ours[index][name],
      )
      .map(([name, value]) => `${element.name} ${name}: ${value}, and we have ${ours[index][name]}`),
  );
}

/** Makes a page of each pattern that an editor can insert, and gives their paths. */
export const pagesOfPatterns = (wordpress) =>
  wordpress.php(`wp_set_current_user(1); kses_remove_filters();
    foreach (WP_Block_Patterns_Registry::get_instance()->get_all_registered() as $pattern) {
      if (($pattern['inserter'] ?? true) === false || preg_match('/wp:(template-part|post-content|comments)/', $pattern['content'])) continue;
      $id = wp_insert_post(wp_slash(['post_type' => 'page', 'post_status' => 'publish', 'post_parent' => $parent ??= wp_insert_post(['post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Patterns']), 'post_title' => $pattern['name'], 'post_content' => $pattern['content']]));
      $paths[] = wp_make_link_relative(get_permalink($id));
    }
    return $paths;`);
