import Image from "@frontity/components/image";
import { connect, Head, styled } from "frontity";

const Title = styled.h1`
  color: teal;
`;

const Theme = ({ state }) => (
  <>
    <Head>
      <html amp="" />
    </Head>
    <Title>The {state.frontity.mode} theme</Title>
    <Image src="/a.png" width="4" height="3" />
  </>
);

export default { roots: { theme: connect(Theme) } };
