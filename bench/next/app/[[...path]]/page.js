import Link from "next/link";
import { notFound } from "next/navigation";
import { home, pathOf, read } from "../wordpress.js";

/** Each page is made at its first visit, and is static after that. */
export const generateStaticParams = () => [];

const html = (text) => ({ dangerouslySetInnerHTML: { __html: text } });

const Byline = ({ post }) => (
  <p className="byline">
    {post._embedded?.author?.[0]?.name}{" "}
    <time>{new Date(post.date).toLocaleDateString("en", { dateStyle: "long" })}</time>
  </p>
);

function Picture({ post }) {
  const media = post._embedded?.["wp:featuredmedia"]?.[0];
  const { width, height } = media?.media_details ?? {};
  return (
    media?.source_url && <img src={media.source_url} alt={media.alt_text} width={width} height={height} />
  );
}

async function List({ title, filter }) {
  const posts = await read("/wp/v2/posts", { ...filter, _embed: "author,wp:featuredmedia" });
  return (
    <>
      <header className="archive-header">
        <h1 {...html(title)} />
      </header>
      <div className="cards">
        {posts.map((post) => (
          <article className="card" key={post.id}>
            <Picture post={post} />
            <div>
              <h2>
                <Link href={pathOf(post.link)} {...html(post.title.rendered)} />
              </h2>
              <p className="excerpt" {...html(post.excerpt.rendered.replace(/<[^>]*>/g, ""))} />
              <Byline post={post} />
            </div>
          </article>
        ))}
      </div>
    </>
  );
}

async function Post({ post }) {
  const comments = post.content.protected
    ? []
    : await read("/wp/v2/comments", { post: post.id, per_page: 50 });
  return (
    <article className="post">
      <link
        rel="stylesheet"
        precedence="default"
        href={`${home}/wp-includes/css/dist/block-library/style.min.css`}
      />
      <header className="post-header">
        <h1 {...html(post.title.rendered)} />
        <Byline post={post} />
      </header>
      <Picture post={post} />
      <div className="content prose" {...html(post.content.rendered)} />
      <section className="comments">
        <ol>
          {comments.map(({ id, author_name, content }) => (
            <li className="comment" key={id}>
              <b>{author_name}</b>
              <div {...html(content.rendered)} />
            </li>
          ))}
        </ol>
      </section>
    </article>
  );
}

export default async function Page({ params }) {
  const { path = [] } = await params;
  const slug = path.at(-1);
  if (!slug) return <List title="Latest posts" />;
  const taxonomy = { category: "categories", tag: "tags" }[path[0]];
  if (taxonomy) {
    const [term = notFound()] = await read(`/wp/v2/${taxonomy}`, { slug });
    return <List title={term.name} filter={{ [taxonomy]: term.id }} />;
  }
  const find = async (type) => (await read(`/wp/v2/${type}`, { slug, _embed: "author,wp:featuredmedia" }))[0];
  return <Post post={(await find("posts")) ?? (await find("pages")) ?? notFound()} />;
}
