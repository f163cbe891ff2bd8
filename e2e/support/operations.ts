const ROUTE_FIELDS = `__typename link route page isHome
  ... on PostTypeData {
    type id
    entity { id type link title content excerpt date isProtected author { id name link } featuredMedia { id sourceUrl altText } terms { id taxonomy name link } }
  }
  ... on ArchiveData { total totalPages next previous searchQuery items { type id link title } }
  ... on TermData { taxonomy id }
  ... on RedirectionData { location redirectionStatus isExternal }
  ... on ErrorData { errorStatus errorStatusText errorMessage }`;

export const ROUTE = `query ($link: String!, $page: Int) { route(link: $link, page: $page) { ${ROUTE_FIELDS} } }`;

export const POST = `query ($id: Int!, $type: String, $password: String) { post(id: $id, type: $type, password: $password) { id title content meta: field(name: "meta") } }`;

export const POSTS = `query ($type: String, $search: String, $page: Int, $perPage: Int) {
  posts(type: $type, search: $search, page: $page, perPage: $perPage) { total totalPages items { id title author { name } featuredMedia { sourceUrl } terms { name } } }
}`;

export const COMMENTS = `query ($postId: Int!) { comments(postId: $postId) { total items { id parent authorName authorUrl content date } } }`;

export const REVISIONS = `query ($id: Int!, $type: String) { revisions(id: $id, type: $type, first: 5) { id title content excerpt date } }`;

export const SUBMIT_COMMENT = `mutation ($input: CommentInput!) { submitComment(input: $input) { status id errorCode errorMessage } }`;

export const SEND_FORM = `mutation ($id: Int!, $fields: [FormFieldInput!]!) { sendForm(id: $id, fields: $fields) { status message invalidFields { field message } } }`;

export const routeAt = async (site, link, page) => (await site.data(ROUTE, { link, page })).route;
