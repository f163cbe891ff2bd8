export const home = process.env.WORDPRESS_URL;

export const pathOf = (link) => link.replace(home, "");

/** A read of the REST API, which Next.js keeps for ten minutes. */
export async function read(route, params = {}) {
  const response = await fetch(`${home}/wp-json${route}?${new URLSearchParams(params)}`, {
    next: { revalidate: 600 },
  });
  if (!response.ok) throw new Error(`${route} answered with status ${response.status}.`);
  return response.json();
}
