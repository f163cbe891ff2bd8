export { useLazyQuery, useMutation, useQuery, useSuspenseQuery } from "./library.tsx";
