schema: schema/codegen/load-schema.ts
config:
  useTypeImports: true
  enumsAsTypes: true
  namingConvention: keep
  defaultScalarType: unknown
generates:
  schema/generated/type-defs.ts:
    plugins: [./schema/codegen/type-defs.ts]

  schema/generated/built-in-shape.ts:
    plugins: [./schema/codegen/cache-shape-module.ts]

  schema/generated/kinds.ts:
    plugins: [./schema/codegen/guards.ts]
    config:
      runtime: ../kinds.ts
      scalarTypes: ../scalars.ts

  client/generated/operations.ts:
    documents: schema/operations/*.graphql
    documentTransforms: &keys [./schema/codegen/add-keys.ts]
    plugins: &operations [typescript-operations, typed-document-node, ./schema/codegen/hooks.ts]
    config: &built-in
      runtime: ../apollo/hooks.ts
      documentNodeImport: "@apollo/client#TypedDocumentNode"
      scalars:
        Upload: Blob
        HeadTags: ../../schema/scalars.ts#HeadTags
        CommentTree: ../../schema/scalars.ts#CommentTree

  # A bundler splits no module, so what a page needs at its start is in one of its own.
  client/generated/start-operations.ts:
    documents: schema/operations/at-start/*.graphql
    documentTransforms: *keys
    plugins: *operations
    config: *built-in

  packages/theme/src/graphql.generated.ts:
    documents: packages/theme/src/*.graphql
    documentTransforms: *keys
    plugins: *operations
    config:
      runtime: frontis/codegen-runtime
      documentNodeImport: frontis/codegen-runtime#TypedDocumentNode

  packages/looks/src/graphql.generated.ts:
    documents: packages/looks/src/*.graphql
    documentTransforms: *keys
    plugins: *operations
    config:
      runtime: frontis/codegen-runtime
      documentNodeImport: frontis/codegen-runtime#TypedDocumentNode

  packages/region/src/graphql.generated.ts:
    documents: packages/region/src/*.graphql
    documentTransforms: *keys
    plugins: *operations
    config:
      runtime: frontis/codegen-runtime
      documentNodeImport: frontis/codegen-runtime#TypedDocumentNode
  packages/router/src/graphql.generated.ts:
    documents: packages/router/src/*.graphql
    documentTransforms: *keys
    plugins: *operations
    config:
      runtime: frontis/codegen-runtime
      documentNodeImport: frontis/codegen-runtime#TypedDocumentNode

  packages/wordpress-theme/src/graphql.generated.ts:
    documents: packages/wordpress-theme/src/*.graphql
    documentTransforms: *keys
    plugins: *operations
    config:
      runtime: frontis/codegen-runtime
      documentNodeImport: frontis/codegen-runtime#TypedDocumentNode

  packages/shop/src/type-defs.generated.ts:
    plugins: [./packages/shop/codegen/load-schema.ts]
  packages/shop/src/graphql.generated.ts:
    schema: packages/shop/codegen/load-schema.ts
    documents: packages/shop/src/shop.graphql
    documentTransforms: *keys
    plugins: *operations
    config:
      runtime: frontis/codegen-runtime
      documentNodeImport: frontis/codegen-runtime#TypedDocumentNode
  server/generated/resolvers.ts:
    plugins: [typescript, typescript-resolvers]
    config:
      addInterfaceFieldResolverTypes: true
      contextType: ../context/context.ts#Context
      scalars:
        Upload: Blob
      mappers:
        Site: ../wordpress/site/languages.ts#SiteView
        Language: ../wordpress/site/profile.ts#Language as SiteLanguage
        PostList: ../wordpress/rest/post-query.ts#PostPage
        TypeEntity: ../wordpress/site/profile.ts#PostType
        TaxonomyEntity: ../wordpress/site/profile.ts#Taxonomy
        PostTypeEntity: &post ../wordpress/rest/replies.ts#Post
        PostEntity: *post
        PageEntity: *post
        CustomPostEntity: *post
        AttachmentEntity: *post
        Revision: *post
        TermEntity: ../wordpress/rest/replies.ts#Term
        AuthorEntity: ../wordpress/rest/replies.ts#Author
        CommentEntity: ../wordpress/rest/replies.ts#Comment
        CommentList: ../wordpress/rest/threads.ts#Thread
        Data: ../routing/route-kinds.ts#Route
        PostTypeData: &single ../routing/route-kinds.ts#SingleRoute
        PostData: *single
        PageData: *single
        AttachmentData: *single
        CustomPostData: *single
        ArchiveData: &archive ../routing/route-kinds.ts#ArchiveRoute
        PostTypeArchiveData: *archive
        PostArchiveData: *archive
        CustomArchiveData: *archive
        TermData: *archive
        CategoryData: *archive
        TagData: *archive
        CustomTermData: *archive
        AuthorData: *archive
        DateData: *archive
        CommentsData: ../routing/route-kinds.ts#CommentsRoute
        RedirectionData: ../routing/route-kinds.ts#RedirectionRoute
        ErrorData: ../routing/route-kinds.ts#ErrorRoute
