/** Apollo's hooks on the server, where each notes that the browser will need Apollo. */
import { useContext } from "react";
import { APOLLO_MODULE, ServerPassContext } from "../react/contexts.ts";
import * as apollo from "./library.tsx";

const noting = <Hook extends (...args: never[]) => unknown>(useHook: Hook): Hook =>
  function useNotingHook(...args) {
    useContext(ServerPassContext)?.modules.add(APOLLO_MODULE);
    return useHook(...args);
  } as Hook;

export const useQuery = noting(apollo.useQuery);
export const useSuspenseQuery = noting(apollo.useSuspenseQuery);
export const useLazyQuery = noting(apollo.useLazyQuery);
export const useMutation = noting(apollo.useMutation);
