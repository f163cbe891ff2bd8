import Link from "next/link";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/content.css";
import "./styles/comments.css";
import { pathOf, read } from "./wordpress.js";

export default async function Layout({ children }) {
  const [site, pages] = await Promise.all([
    read("/", { _fields: "name" }),
    read("/wp/v2/pages", { parent: 0, per_page: 12, _fields: "id,link,title" }),
  ]);
  return (
    <html lang="en">
      <body>
        <title>{site.name}</title>
        <div id="root">
          <header className="site-header">
            <Link className="site-title" href="/">
              {site.name}
            </Link>
            <button className="menu-button" type="button" popoverTarget="menu">
              Menu
            </button>
            <div id="menu" className="menu" popover="auto">
              <nav>
                <ul>
                  {pages.map(({ id, link, title }) => (
                    <li key={id}>
                      <Link href={pathOf(link)} dangerouslySetInnerHTML={{ __html: title.rendered }} />
                    </li>
                  ))}
                </ul>
              </nav>
            </div>
          </header>
          <main id="main">{children}</main>
          <footer className="site-footer">{site.name}</footer>
        </div>
      </body>
    </html>
  );
}
