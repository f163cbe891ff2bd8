import type { CacheShape } from "../cache-keys.ts";

export const builtInShape: CacheShape = {
  "possibleTypes": {
    "ArchiveData": [
      "AuthorData",
      "CategoryData",
      "CustomArchiveData",
      "CustomTermData",
      "DateData",
      "PostArchiveData",
      "TagData"
    ],
    "Data": [
      "AttachmentData",
      "AuthorData",
      "CategoryData",
      "CommentsData",
      "CustomArchiveData",
      "CustomPostData",
      "CustomTermData",
      "DateData",
      "ErrorData",
      "OwnRouteData",
      "PageData",
      "PostArchiveData",
      "PostData",
      "RedirectionData",
      "TagData"
    ],
    "Entity": [
      "AttachmentEntity",
      "AuthorEntity",
      "CommentEntity",
      "CustomPostEntity",
      "PageEntity",
      "PostEntity",
      "TaxonomyEntity",
      "TermEntity",
      "TypeEntity"
    ],
    "PostTypeArchiveData": [
      "CustomArchiveData",
      "PostArchiveData"
    ],
    "PostTypeData": [
      "AttachmentData",
      "CustomPostData",
      "PageData",
      "PostData"
    ],
    "PostTypeEntity": [
      "AttachmentEntity",
      "CustomPostEntity",
      "PageEntity",
      "PostEntity"
    ],
    "TermData": [
      "CategoryData",
      "CustomTermData",
      "TagData"
    ]
  },
  "unkeyedLists": {
    "CommentResult": [
      "boxes"
    ],
    "ContentLooks": [
      "wrappers"
    ],
    "Data": [
      "translations"
    ],
    "FormResult": [
      "invalidFields",
      "quizzes"
    ],
    "Menu": [
      "items"
    ],
    "PostTypeEntity": [
      "blocks",
      "translations"
    ],
    "Site": [
      "commentBoxes",
      "languages",
      "menu",
      "menus"
    ]
  }
};
