import { GraphiQL } from "graphiql";
import "graphiql/style.css";
import { createElement } from "react";
import { createRoot } from "react-dom/client";

const defaultQuery = `{
  site {
    title
  }
  posts(perPage: 3) {
    items {
      title
      link
    }
  }
}
`;

async function fetcher(operation, { headers } = {}) {
  const init = {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(operation),
  };
  return (await fetch(location.href, init)).json();
}

createRoot(document.getElementById("graphiql")).render(createElement(GraphiQL, { fetcher, defaultQuery }));
