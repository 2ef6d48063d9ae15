import { css } from 'lit';

/** The button of a form that is being sent. */
export const styles = css`
  cms-container .btn[aria-busy='true'] {
    opacity: 1;
    cursor: progress;

    > .cms-icon {
      display: none;
    }

    &::before {
      content: '';
      box-sizing: border-box;
      width: 14px;
      height: 14px;
      margin: 2px;
      border: 2px solid;
      border-inline-end-color: transparent;
      border-radius: 50%;
    }
  }
  @media not (prefers-reduced-motion) {
    cms-container .btn[aria-busy='true']::before {
      animation: cms-spin 0.8s linear infinite;
    }
  }
  @keyframes cms-spin {
    to {
      rotate: 1turn;
    }
  }
`;
